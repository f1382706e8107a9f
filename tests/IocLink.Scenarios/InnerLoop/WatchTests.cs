namespace IocLink.Scenarios.InnerLoop;

public class WatchTests(WatchTests.Steps steps) : IClassFixture<WatchTests.Steps>
{
    [Fact]
    public void A_body_in_a_plugin_hot_reloads() => Assert.Equal(steps.Start.Result.ProcessId, steps.PluginEdit.Result.ProcessId);

    [Fact]
    public void A_body_in_the_motherboard_hot_reloads() => Assert.Equal(steps.Start.Result.ProcessId, steps.BoardEdit.Result.ProcessId);

    [Fact]
    public void A_new_use_of_a_module_in_the_app_hot_reloads() =>
        Assert.Equal(steps.Start.Result.ProcessId, steps.AppEdit.Result.ProcessId);

    [Fact]
    public void A_contract_that_its_plugin_no_longer_meets_stops_the_app() => Assert.Contains("IOC3005", steps.ContractEdit.Result);

    [Fact]
    public void A_plugin_that_meets_the_new_contract_restarts_the_app() =>
        Assert.NotEqual(steps.Start.Result.ProcessId, steps.PluginFix.Result.ProcessId);

    [Fact]
    public void An_edit_to_the_map_restarts_the_app() => Assert.NotEqual(steps.PluginFix.Result.ProcessId, steps.MapEdit.Result.ProcessId);

    [Fact]
    public void An_edit_to_a_plugin_s_dotenv_reaches_the_app() => Assert.Equal("alt 4; two hears alta", steps.DotenvEdit.Result.Text);

    [Fact]
    public void Watch_gives_no_warning() => Assert.DoesNotContain("[Warning]", steps.Output.Result);

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Create();
            using var watch = new Watch(shop);
            Start = Step.Run(() => watch.Starts(Shop.Output));
            PluginEdit = Start.Then(() =>
            {
                shop.Edit("One/Cart.cs", "\"one\"", "\"uno\"");
                return watch.Reloads("uno 3, two sees uno");
            });
            BoardEdit = PluginEdit.Then(() =>
            {
                shop.Edit("Board/Page.cs", "}, {", "}; {");
                return watch.Reloads("uno 3; two sees uno");
            });
            AppEdit = BoardEdit.Then(() =>
            {
                shop.Edit("App/Program.cs", "Page.Render()", "Page.Render() + new one.Cart().Name()[..1]");
                return watch.Reloads("uno 3; two sees unou");
            });
            ContractEdit = AppEdit.Then(() =>
            {
                shop.Edit("Board/one.abstract.cs", "Limit = 3", "Limit = 4");
                return watch.Stops("IOC3005");
            });
            PluginFix = ContractEdit.Then(() =>
            {
                shop.Edit("One/Cart.cs", "Limit = 3", "Limit = 4");
                return watch.Starts("uno 4; two sees unou");
            });
            MapEdit = PluginFix.Then(() =>
            {
                shop.Edit("Alt/Cart.cs", "Limit = 3", "Limit = 4").Edit("Directory.Build.props", "One/One.csproj", "Alt/Alt.csproj");
                return watch.Starts("alt 4; two sees alta");
            });
            DotenvEdit = MapEdit.Then(() =>
            {
                shop.Write("Two/.env", "PUBLIC_VERB=hears");
                return watch.Starts("alt 4; two hears alta");
            });
            Output = DotenvEdit.Then(() => watch.Output);
        }

        public Step<Shown> Start { get; }
        public Step<Shown> PluginEdit { get; }
        public Step<Shown> BoardEdit { get; }
        public Step<Shown> AppEdit { get; }
        public Step<string> ContractEdit { get; }
        public Step<Shown> PluginFix { get; }
        public Step<Shown> MapEdit { get; }
        public Step<Shown> DotenvEdit { get; }
        public Step<string> Output { get; }

        private static Solution Create() =>
            Shop.Create()
                .Project("App", Reference("Board") + Uses("@one"), Exe)
                .Write("App/Program.cs", Watch.Program("Page.Render()"))
                .Project("Two", Reference("Board") + Implements("@two") + Uses("@one") + Uses("@env/client"))
                .Write("Two/.env", "PUBLIC_VERB=sees")
                .Edit("Two/Report.cs", "\"two sees \"", "$\"two {Env.Client.PublicVerb} \"");
    }
}
