namespace IocLink.Scenarios.Linking;

public class DemoTests
{
    [Fact]
    public void The_demo_runs_passes_its_test_and_swaps_a_plugin()
    {
        using var demo = FromSample("demo");

        demo.DotNet("test", "Demo.slnx").Succeeds().Says("Passed:     1");
        demo.DotNet("run", "--project", "Demo.App")
            .Succeeds()
            .Says("<h1>Thank you, Ada</h1>")
            .Says("Total: 33.00 (with tax)")
            .Says("Corner Tea Shop, development build");
        Assert.Equal(
            ["@plugin1.dll", "@plugin2.dll", "Demo.App.dll", "Demo.Motherboard.dll", "Demo.Plugin1.dll", "Demo.Plugin2.dll"],
            Directory.GetFiles(demo.Output("Demo.App"), "*.dll").Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        demo.DotNet("run", "--project", "Demo.App", "-p:Sale=true").Succeeds().Says("20% off").Says("Total: 24.00 (sale price)");
    }
}
