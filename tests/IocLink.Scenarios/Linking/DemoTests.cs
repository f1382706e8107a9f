namespace IocLink.Scenarios.Linking;

public class DemoTests(DemoTests.Steps steps) : IClassFixture<DemoTests.Steps>
{
    [Fact]
    public void The_demo_passes_its_test() => steps.Test.Result.Succeeds().Says("Passed:     1");

    [Fact]
    public void The_demo_runs_with_both_plugins_and_its_environment() =>
        steps.Run.Result.Says("<h1>Thank you, Ada</h1>").Says("Total: 33.00 (with tax)").Says("Corner Tea Shop, development build");

    [Fact]
    public void The_demo_ships_only_its_facades_and_linked_projects() =>
        Assert.Equal(
            ["@plugin1.dll", "@plugin2.dll", "Demo.App.dll", "Demo.Motherboard.dll", "Demo.Plugin1.dll", "Demo.Plugin2.dll"],
            steps.Shipped.Result
        );

    [Fact]
    public void A_property_swaps_a_plugin() => steps.Sale.Result.Succeeds().Says("20% off").Says("Total: 24.00 (sale price)");

    public sealed class Steps
    {
        public Steps()
        {
            using var demo = FromSample("demo");
            Test = Step.Run(() => demo.DotNet("test", "Demo.slnx"));
            Run = Step.Run(() => demo.DotNet("run", "--project", "Demo.App").Succeeds());
            Shipped = Run.Then(() => demo.FileNames(demo.Output("Demo.App"), "*.dll"));
            Sale = Step.Run(() => demo.DotNet("run", "--project", "Demo.App", "-p:Sale=true"));
        }

        public Step<Command> Test { get; }
        public Step<Command> Run { get; }
        public Step<string[]> Shipped { get; }
        public Step<Command> Sale { get; }
    }
}
