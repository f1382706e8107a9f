using Demo.Motherboard;
using Xunit;

namespace Demo.Tests;

public class CheckoutTests
{
    [Fact]
    public async Task The_receipt_shows_the_price_that_plugin1_gives()
    {
        var html = await Shop.RenderCheckoutAsync(Order.Example);

        Assert.Contains("Total: 42.00 (fake for Ada)", html);
    }
}
