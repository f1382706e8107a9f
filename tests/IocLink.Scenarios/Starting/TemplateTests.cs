using System.Text.Json;

namespace IocLink.Scenarios.Starting;

/// <summary>The templates make a solution in an empty folder, which the tool then draws and checks.</summary>
public class TemplateTests(TemplateTests.Steps steps) : IClassFixture<TemplateTests.Steps>
{
    [Fact]
    public void The_new_solution_passes_its_test() => steps.Test.Result.Succeeds().Says("Passed:     1");

    [Fact]
    public void The_new_app_runs() => Assert.Equal("Hello, World!", steps.Run.Result);

    [Fact]
    public void Graph_prints_what_the_manual_shows() =>
        Assert.Equal(new DocPage("docs/command-line.md").Output("@env/server").Replace("Shop.", "My-Shop."), steps.Graph.Result.Output);

    [Fact]
    public void Graph_builds_the_app_with_the_new_plugin() => Assert.Equal("Greetings, World!", steps.RunAfterGraph.Result);

    [Fact]
    public void A_renamed_parameter_is_a_warning() => steps.Renamed.Result.Succeeds("IOC3102");

    [Fact]
    public void Check_annotates_a_warning_for_GitHub_although_its_project_is_up_to_date() =>
        steps.CheckForGitHub.Result.Succeeds().Says("::warning file=My-Shop.French/Greeter.cs,line=5,", "title=IOC3102::");

    [Fact]
    public void Check_gives_the_missing_type_of_a_new_plugin_as_JSON()
    {
        var check = steps.CheckAsJson.Result;
        var findings = JsonElement.Parse(check.Output).GetProperty("findings").EnumerateArray();

        var error = Assert.Single(findings, finding => finding.GetProperty("severity").GetString() == "error");

        Assert.Equal(1, check.ExitCode);
        Assert.Equal("IOC3001", error.GetProperty("id").GetString());
        Assert.Equal(steps.NewPluginFile, error.GetProperty("file").GetString());
    }

    [Fact]
    public void Graph_draws_a_plugin_that_does_not_compile() => steps.Mermaid.Result.Fails("IOC3001").Says("a0 -.->|implements| m1");

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = new Solution();
            File.Delete(solution["global.json"]);
            File.Delete(solution["Directory.Build.props"]);
            New(solution, "install", Packages.FileOf("IocLink.Templates"));
            New(solution, "ioclink", "-n", "My-Shop", "-o", ".");
            New(solution, "ioclink-plugin", "-n", "My-Shop.French");

            Test = Step.Run(() => solution.DotNet("test"));
            Run = Step.Run(() => solution.BuildAndRun("My-Shop.App"));
            Graph = Step.Run(() => solution.Edit("Directory.Build.props", "English", "French").IocLink("graph").Succeeds());
            RunAfterGraph = Graph.Then(() => solution.Run("My-Shop.App"));

            Renamed = Step.Run(() =>
                solution
                    .Edit("My-Shop.French/Greeter.cs", "name)", "who)")
                    .Edit("My-Shop.French/Greeter.cs", "{name}", "{who}")
                    .Build("My-Shop.French")
            );
            CheckForGitHub = Renamed.Then(() => solution.IocLink("check", "My-Shop.French", "--format", "github"));

            solution.Write("My-Shop.Motherboard/pay-now.abstract.cs", "namespace pay_now;\npublic class Till { }");
            var newPlugin = Step.Run(() => New(solution, "ioclink-plugin", "-n", "Cash", "--module", "pay-now"));
            NewPluginFile = solution["Cash/Plugin.cs"];
            CheckAsJson = newPlugin.Then(() => solution.IocLink("check", "--format", "json"));
            Mermaid = newPlugin.Then(() => solution.IocLink("graph", "Cash", "--format", "mermaid"));
        }

        public Step<Command> Test { get; }
        public Step<string> Run { get; }
        public Step<Command> Graph { get; }
        public Step<string> RunAfterGraph { get; }
        public Step<Command> Renamed { get; }
        public Step<Command> CheckForGitHub { get; }
        public string NewPluginFile { get; }
        public Step<Command> CheckAsJson { get; }
        public Step<Command> Mermaid { get; }

        private static Command New(Solution solution, params string[] arguments) =>
            solution.DotNet(["new", .. arguments, "--debug:custom-hive", solution["../hive"]]).Succeeds();
    }
}
