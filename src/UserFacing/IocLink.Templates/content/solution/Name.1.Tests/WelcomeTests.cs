using @greeter;
using Name._1.Motherboard;
using Xunit;

namespace Name._1.Tests;

public class WelcomeTests
{
    [Fact]
    public void GreetsEachGuest()
    {
        GreeterFake.Greet = name => $"[{name}]";

        Assert.Equal("[Ada] [Alan]", Welcome.Page("Ada", "Alan"));
    }
}
