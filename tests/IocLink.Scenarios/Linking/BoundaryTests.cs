namespace IocLink.Scenarios.Linking;

public class BoundaryTests(BoundaryTests.Steps steps) : IClassFixture<BoundaryTests.Steps>
{
    [Fact]
    public void A_plugin_may_not_reference_another_directly() =>
        steps.Direct.Result.Fails("IOC2010").Says("Two.csproj(6,5)", "Two references the plugin One directly", Uses("@one"));

    [Fact]
    public void One_switch_allows_direct_references() => Assert.Equal(Shop.Output, steps.Allowed.Result);

    [Fact]
    public void An_app_may_be_limited_in_its_lines_of_code() =>
        steps.LongApp.Result.Fails("IOC2011").Says("App has 4 lines", "3 in More.cs");

    [Fact]
    public void A_motherboard_may_not_reference_its_plugin() => steps.Cycle.Result.Fails("IOC2010").Says("Board.csproj(5,5)", Uses("@one"));

    public sealed class Steps
    {
        private const string Allow = "-p:IocLinkAllowDirectReferences=true";

        public Steps()
        {
            using var shop = Shop.Create().Project("Two", Reference("Board") + Reference("One") + Implements("@two"));
            Direct = Step.Run(() => shop.Build());
            Allowed = Step.Run(() => shop.BuildAndRun("App", Allow));
            LongApp = Step.Run(() =>
                shop.Write("App/More.cs", "// Comments and blank lines are free.\n\nclass More\n{\n}")
                    .Build("App", Allow, "-p:IocLinkMaxAppLines=3")
            );
            Cycle = Step.Run(() => shop.Project("Board", Reference("One")).Build());
        }

        public Step<Command> Direct { get; }
        public Step<string> Allowed { get; }
        public Step<Command> LongApp { get; }
        public Step<Command> Cycle { get; }
    }
}
