using Microsoft.CodeAnalysis.MSBuild;

namespace IocLink.Scenarios.GeneratedModules;

/// <summary>The example of docs/modules.md, from a fresh clone on.</summary>
public class LoaderGuideTests(LoaderGuideTests.Steps steps) : IClassFixture<LoaderGuideTests.Steps>
{
    [Fact]
    public void An_editor_has_the_loader_as_a_source_file() => Assert.Contains("animals.loader.cs", steps.InEditor.Result.Documents);

    [Fact]
    public void An_editor_shows_no_diagnostic_in_a_fresh_clone() => Assert.Empty(steps.InEditor.Result.Diagnostics);

    [Fact]
    public void The_app_prints_what_the_loader_read() => Assert.Equal("Rex is 3, and there are 1 cats", steps.First.Result);

    [Fact]
    public void Neither_the_loader_nor_its_package_reaches_the_output()
    {
        Assert.Empty(steps.FilesNamingLoader.Result);
        Assert.DoesNotContain("YamlDotNet.dll", steps.Shipped.Result);
    }

    [Fact]
    public void A_build_without_a_change_runs_no_loader_and_compiles_nothing()
    {
        Assert.Equal("", steps.NoChange.Result.Loaded);
        Assert.Empty(steps.NoChange.Result.Compiled);
    }

    [Fact]
    public void A_refresh_runs_only_the_named_loader_and_the_same_result_compiles_nothing()
    {
        Assert.Equal("@cats", steps.Refresh.Result.Loaded);
        Assert.Empty(steps.Refresh.Result.Compiled);
    }

    [Fact]
    public void An_editor_keeps_the_last_result_although_an_input_is_new() => Assert.Equal("", steps.LoadedByEditor.Result);

    [Fact]
    public void A_build_picks_up_a_new_input() => Assert.Equal("Rex is 3, and there are 2 cats", steps.WithNewInput.Result);

    [Fact]
    public void Other_code_cannot_use_a_package_for_loaders() => steps.Peek.Result.Fails().Says("Peek.cs", "CS0246");

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = new DocPage("docs/modules.md")
                .WriteTo(new Solution())
                .Edit("App/animals.loader.cs", "var animals", "File.AppendAllText(\"../runs.log\", context.Name);\nvar animals");
            InEditor = Step.Run(() => OpenAsync(solution));

            First = Step.Run(() => solution.BuildAndRun());
            FilesNamingLoader = First.Then(() =>
                Bytes.FilesHolding(solution.Output(), "YamlDotNet.dll", "AnimalLoader", "IocLink.Abstractions")
            );
            Shipped = First.Then(() => solution.FileNames(solution.Output()));
            NoChange = First.Then(() => Build(solution));
            Refresh = First.Then(() => Build(solution, "-p:IocLinkRefresh=@cats"));

            solution.Write("App/data/more.yaml", "- { name: Kit, type: cat, age: 1 }");
            LoadedByEditor = First.Then(() => BuildForEditor(solution));
            WithNewInput = Step.Run(() => solution.BuildAndRun());
            Peek = Step.Run(() =>
                solution.Write("App/Peek.cs", "class Peek { object O = new YamlDotNet.Serialization.Deserializer(); }").Build()
            );
        }

        public Step<(string[] Documents, string[] Diagnostics)> InEditor { get; }
        public Step<string> First { get; }
        public Step<string[]> FilesNamingLoader { get; }
        public Step<string[]> Shipped { get; }
        public Step<(string Loaded, string[] Compiled)> NoChange { get; }
        public Step<(string Loaded, string[] Compiled)> Refresh { get; }
        public Step<string> LoadedByEditor { get; }
        public Step<string> WithNewInput { get; }
        public Step<Command> Peek { get; }

        private static async Task<(string[], string[])> OpenAsync(Solution solution)
        {
            solution.DotNet("restore", "App").Succeeds();
            using var workspace = MSBuildWorkspace.Create();
            var project = await workspace.OpenProjectAsync(solution["App/App.csproj"]);
            return ([.. project.Documents.Select(document => document.Name)], await Editor.DiagnosticsAsync(project));
        }

        private static (string Loaded, string[] Compiled) Build(Solution solution, params string[] arguments)
        {
            var compiled = solution.Write("runs.log", "").CompiledBy("App", arguments);
            return (solution.Read("runs.log"), compiled);
        }

        private static string BuildForEditor(Solution solution)
        {
            solution.Write("runs.log", "");
            solution.DotNet("msbuild", "App", "-t:Compile", "-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=true").Succeeds();
            return solution.Read("runs.log");
        }
    }
}
