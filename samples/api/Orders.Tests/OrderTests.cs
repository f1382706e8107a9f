using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Configuration;
using Xunit;

namespace Orders.Tests;

public class OrderTests(WebApplicationFactory<Program> factory) : IClassFixture<WebApplicationFactory<Program>>
{
    [Fact]
    public async Task One_host_can_override_a_setting()
    {
        using var small = factory.WithWebHostBuilder(host => host.UseSetting("PageSize", "2"));

        Assert.Equal("[1,2]", await small.CreateClient().GetStringAsync("/orders"));
        Assert.Equal("[1,2,3,4,5]", await factory.CreateClient().GetStringAsync("/orders"));
    }

    [Fact]
    public async Task Or_a_part_of_one()
    {
        using var other = factory.WithWebHostBuilder(host => host.UseSetting("Mail:Host", "mail.test"));

        Assert.Contains("mail.test", await other.CreateClient().GetStringAsync("/about"));
    }

    [Fact]
    public async Task So_can_a_source_of_configuration()
    {
        using var other = factory.WithWebHostBuilder(host =>
            host.ConfigureAppConfiguration((_, sources) => sources.AddInMemoryCollection([new("Mail:Host", "mail.test")]))
        );

        Assert.Contains("mail.test", await other.CreateClient().GetStringAsync("/about"));
    }
}
