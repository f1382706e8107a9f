using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Demo.Motherboard;

public static class Shop
{
    public static async Task<string> RenderCheckoutAsync(Order order)
    {
        // Blazor's renderer asks for a container. It stays empty: the linker has already chosen the components.
        await using var services = new ServiceCollection().BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(CheckoutPage.Order)] = order });
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<CheckoutPage>(parameters)).ToHtmlString()
        );
    }
}
