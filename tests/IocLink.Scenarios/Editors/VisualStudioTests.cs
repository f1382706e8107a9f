using System.Text.Json;

namespace IocLink.Scenarios.Editors;

/// <summary>The inputs that a project declares to Visual Studio make it stale exactly when it is.</summary>
public class VisualStudioTests(VisualStudioTests.Steps steps) : IClassFixture<VisualStudioTests.Steps>
{
    [Fact]
    public void Build_acceleration_is_turned_off_for_the_app_alone() => Assert.Equal(("", "false"), steps.Acceleration);

    [Fact]
    public void Nothing_is_stale_after_a_build() => Assert.Empty(steps.StaleAtFirst.Result);

    [Fact]
    public void A_rebuilt_plugin_makes_the_app_stale() => Assert.Equal(["App"], steps.StaleAfterPlugin.Result);

    [Fact]
    public void Building_the_app_makes_it_current_again() => Assert.Empty(steps.StaleAfterApp.Result);

    [Fact]
    public void A_changed_contract_makes_its_plugin_and_the_app_stale() => Assert.Equal(["One", "App"], steps.StaleAfterContract.Result);

    public sealed class Steps
    {
        // Visual Studio brings these two targets, and reads the items after them.
        private const string Targets = """
            <Project>
              <Target Name="CollectUpToDateCheckInputDesignTime" />
              <Target Name="CollectUpToDateCheckBuiltDesignTime" />
            </Project>
            """;

        public Steps()
        {
            using var shop = Shop.Create().Write("Directory.Build.targets", Targets);
            shop.DotNet("restore", "App").Succeeds();
            foreach (var project in new[] { "Board", "One", "Two", "App" })
            {
                Build(shop, project);
            }

            var plugin = UpToDateCheck.Of(shop, "One");
            var app = UpToDateCheck.Of(shop, "App");
            string[] Stale() => [.. new[] { plugin, app }.Where(check => check.IsStale()).Select(check => check.Project)];
            string[] StaleAfterBuilding(string project)
            {
                Build(shop, project);
                return Stale();
            }

            Acceleration = (plugin.Acceleration, app.Acceleration);
            StaleAtFirst = Step.Run(Stale);
            shop.Edit("One/Cart.cs", "\"one\"", "\"uno\"");
            StaleAfterPlugin = Step.Run(() => StaleAfterBuilding("One"));
            StaleAfterApp = StaleAfterPlugin.Then(() => StaleAfterBuilding("App"));
            shop.Edit("Board/one.abstract.cs", "Limit = 3", "Limit = 4");
            StaleAfterContract = StaleAfterApp.Then(() => StaleAfterBuilding("Board"));
        }

        public (string Plugin, string App) Acceleration { get; }
        public Step<string[]> StaleAtFirst { get; }
        public Step<string[]> StaleAfterPlugin { get; }
        public Step<string[]> StaleAfterApp { get; }
        public Step<string[]> StaleAfterContract { get; }

        private static void Build(Solution shop, string project) =>
            shop.DotNet("msbuild", project, "-p:BuildingInsideVisualStudio=true").Succeeds();
    }

    /// <summary>What Visual Studio asks a project, and how it decides from the answer.</summary>
    private sealed record UpToDateCheck(string Project, string Acceleration, string[] Inputs, string[] Outputs)
    {
        public static UpToDateCheck Of(Solution shop, string project)
        {
            var query = shop.DotNet(
                "msbuild",
                project,
                "-t:CollectUpToDateCheckInputDesignTime",
                "-p:DesignTimeBuild=true",
                "-p:BuildingInsideVisualStudio=true",
                "-getItem:UpToDateCheckInput,UpToDateCheckBuilt",
                "-getProperty:AccelerateBuildsInVisualStudio"
            );
            var answer = JsonElement.Parse(query.Succeeds().Output);
            var acceleration = answer.GetProperty("Properties").GetProperty("AccelerateBuildsInVisualStudio").GetString();
            return new UpToDateCheck(project, acceleration, Paths(answer, "UpToDateCheckInput"), Paths(answer, "UpToDateCheckBuilt"));
        }

        public bool IsStale() =>
            !Inputs.Concat(Outputs).All(File.Exists) || Inputs.Max(File.GetLastWriteTimeUtc) > Outputs.Min(File.GetLastWriteTimeUtc);

        private static string[] Paths(JsonElement answer, string item) =>
            [.. answer.GetProperty("Items").GetProperty(item).EnumerateArray().Select(entry => entry.GetProperty("FullPath").GetString())];
    }
}
