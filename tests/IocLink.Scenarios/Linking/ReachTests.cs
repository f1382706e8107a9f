namespace IocLink.Scenarios.Linking;

/// <summary>Board also declares @web, which nothing uses at first. Its plugin needs ASP.NET Core.</summary>
public class ReachTests(ReachTests.Steps steps) : IClassFixture<ReachTests.Steps>
{
    private const string AspNetCore = "Microsoft.AspNetCore.App";

    [Fact]
    public void An_unrelated_tool_may_target_an_earlier_framework_than_the_plugins() => Assert.Equal("tool", steps.Tool.Result);

    [Fact]
    public void An_unrelated_tool_restores_no_plugin() => Assert.False(steps.ToolRestoredAPlugin.Result);

    [Fact]
    public void An_app_runs_with_the_plugins_that_it_reaches() => Assert.Equal(Shop.Output, steps.App.Result);

    [Fact]
    public void A_plugin_that_it_does_not_reach_is_in_none_of_its_files()
    {
        Assert.All(steps.AppFiles.Result, text => Assert.DoesNotContain("WebPlugin", text));
        Assert.DoesNotContain(AspNetCore, steps.AppFiles.Result[0]);
    }

    [Fact]
    public void A_first_use_without_a_restore_is_explained() =>
        steps.FirstUseUnrestored.Result.Fails("IOC2006").Says("@web", "Restore again");

    [Fact]
    public void A_first_use_brings_the_plugin_with_its_framework() => Assert.Contains(AspNetCore, steps.FirstUse.Result);

    [Fact]
    public void A_test_whose_plugin_was_not_restored_gets_the_error_that_an_app_gets() =>
        steps.StaleTest.Result.Fails("IOC2006").Says("@one is linked to Alt/Alt.csproj");

    [Fact]
    public void A_restore_that_lacks_a_referenced_project_goes_on_as_without_IocLink() => steps.PartialRestore.Result.Succeeds();

    public sealed class Steps
    {
        private const string RuntimeConfig = "App/bin/Debug/net10.0/App.runtimeconfig.json";

        public Steps()
        {
            var links = Shop.Links + Link("@web", "WebPlugin");
            using var shop = Shop.Create()
                .Map(links)
                .Write("Board/web.abstract.cs", "public class Site { }")
                .Project("WebPlugin", Reference("Board") + Implements("@web") + $"""<FrameworkReference Include="{AspNetCore}" />""")
                .Write("WebPlugin/Site.cs", "public class Site { }")
                .Project(
                    "Tool",
                    properties: $"{Exe}<TargetFramework>net8.0</TargetFramework><RollForward>Major</RollForward><UseAppHost>false</UseAppHost>"
                )
                .Write("Tool/Program.cs", """Console.Write("tool");""");

            Tool = Step.Run(() => shop.DotNet("run", "--project", "Tool").Succeeds().Output.Trim());
            ToolRestoredAPlugin = Tool.Then(() => Directory.Exists(shop["One/obj"]));

            App = Step.Run(() => shop.BuildAndRun());
            string[] files = [RuntimeConfig, "App/bin/Debug/net10.0/App.deps.json", "App/obj/project.assets.json"];
            AppFiles = App.Then(() => files.Select(shop.Read).ToArray());

            FirstUseUnrestored = App.Then(() => shop.Write("Board/Home.cs", "public class Home : Site { }").Build("App", "--no-restore"));
            FirstUse = App.Then(() =>
            {
                shop.Build().Succeeds();
                return shop.Read(RuntimeConfig);
            });
            StaleTest = App.Then(() =>
                shop.Map(links.Replace("One", "Alt")).Build("App", "--no-restore", "-p:IsTestingPlatformApplication=true")
            );

            File.Delete(shop["Board/Board.csproj"]);
            PartialRestore = Step.Run(() => shop.DotNet("restore", "App"));
        }

        public Step<string> Tool { get; }
        public Step<bool> ToolRestoredAPlugin { get; }
        public Step<string> App { get; }
        public Step<string[]> AppFiles { get; }
        public Step<Command> FirstUseUnrestored { get; }
        public Step<string> FirstUse { get; }
        public Step<Command> StaleTest { get; }
        public Step<Command> PartialRestore { get; }
    }
}
