using IocLink.Scenarios.Editors;
using Microsoft.CodeAnalysis.MSBuild;

namespace IocLink.Scenarios.GeneratedModules;

public class LoaderTests
{
    private static Solution Guide() => new DocPage("docs/modules.md").WriteTo(new Solution());

    private static string Loader(string body) =>
        $$"""
            using IocLink;
            class Loader : IModuleLoader
            {
                public async ValueTask<ModuleSource> LoadAsync(LoaderContext context)
                {
                    {{body}}
                }
            }
            """;

    [Fact]
    public async Task The_guide_works_from_a_fresh_clone_in_an_editor_and_in_builds()
    {
        using var solution = Guide()
            .Edit("App/animals.loader.cs", "var animals", "File.AppendAllText(\"../runs.log\", context.Name);\nvar animals");
        string Runs(Action action)
        {
            solution.Write("runs.log", "");
            action();
            return File.ReadAllText(solution["runs.log"]);
        }

        solution.DotNet("restore", "App").Succeeds();
        using var workspace = MSBuildWorkspace.Create();
        var project = await workspace.OpenProjectAsync(solution["App/App.csproj"]);
        Assert.Contains(project.Documents, document => document.Name == "animals.loader.cs");
        Assert.Empty(await WorkspaceTests.DiagnosticsAsync(project));

        Assert.Equal("Rex is 3, and there are 1 cats", solution.BuildAndRun());
        Assert.All(new[] { "YamlDotNet.dll", "AnimalLoader", "IocLink.Abstractions" }, text =>
            Assert.Empty(Bytes.FilesHolding(solution.Output(), text))
        );
        Assert.False(File.Exists(solution.Output(file: "YamlDotNet.dll")));
        Assert.Equal("", Runs(() => Assert.Empty(solution.CompiledBy())));
        Assert.Equal("@cats", Runs(() => Assert.Empty(solution.CompiledBy("App", "-p:IocLinkRefresh=@cats"))));

        solution.Write("App/data/more.yaml", "- { name: Kit, type: cat, age: 1 }");
        Assert.Equal(
            "",
            Runs(() =>
                solution.DotNet("msbuild", "App", "-t:Compile", "-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=true").Succeeds()
            )
        );
        Assert.Equal("Rex is 3, and there are 2 cats", solution.BuildAndRun());
        solution
            .Write("App/Peek.cs", "class Peek { object O = new YamlDotNet.Serialization.Deserializer(); }")
            .Build()
            .Fails()
            .Says("Peek.cs", "CS0246");
    }

    [Fact]
    public void Each_way_to_fail_is_a_coded_error_at_the_loader_s_line()
    {
        static string Module(string name, string more = "") => $"""<VirtualModule Include="@{name}" Loader="{name}.loader.cs" {more}/>""";
        using var solution = new Solution("a, b")
            .Project(
                "App",
                Module("throws")
                    + Module("broken")
                    + Module("hangs", "Timeout=\"3\"")
                    + Module("exits")
                    + Module("types", "Modes=\"production\""),
                Exe
            )
            .Write("App/Program.cs", "Console.WriteLine();")
            .Write("App/throws.loader.cs", Loader("return ModuleSource.Data(Parser.Number(\"x\"));"))
            .Write("App/Parser.cs", "static class Parser\n{\n    public static int Number(string text) => int.Parse(text);\n}")
            .Write("App/broken.loader.cs", Loader("return ModuleSource.Data(missing);"))
            .Write("App/hangs.loader.cs", Loader("while (true) { }"))
            .Write("App/exits.loader.cs", Loader("Environment.Exit(3); return null!;"))
            .Write("App/types.loader.cs", Loader("return ModuleSource.Code(\"public static Missing Value => null;\");"));

        solution
            .Build()
            .Fails("IOC6002", "IOC6003", "IOC6003", "IOC6003")
            .Says("Parser.cs(3,1)", "@throws threw FormatException")
            .Says("broken.loader.cs(6,34)", "IOC6002", "@broken", "'missing'")
            .Says("hangs.loader.cs(4,42)", "did not finish in 3 seconds")
            .Says("exits.loader.cs(4,42)", "exit code 3");

        solution
            .Project("App", Module("types", "Modes=\"production\""), Exe)
            .Write("App/Program.cs", "#if IOCLINK_MODULE_TYPES\n_ = Types.Value;\n#endif\nConsole.WriteLine();")
            .Build()
            .Succeeds();
        solution
            .Build("App", "-p:IocLinkMode=production")
            .Fails("IOC6004")
            .Says("types.loader.cs(6,1)", "@types", "'Missing'", "Types.g.cs(");
    }

    [Fact]
    public void A_kind_comes_from_a_package_and_a_public_module_serves_other_projects()
    {
        using var solution = Guide()
            .Project("App", Reference("Words") + Uses("@words"), Exe)
            .Write("App/Program.cs", "Console.WriteLine(string.Join('+', Words.Value));")
            .Edit("Words/Words.csproj", "Kind=", "Public=\"true\" Kind=")
            .Write("Words/a.txt", "x\ny");
        solution.DotNet("pack", "Acme.Lines", "-o", "feed").Succeeds();

        Assert.Equal("x+y", solution.BuildAndRun());
        Assert.Equal(["App.dll", "Words.dll"], Directory.GetFiles(solution.Output(), "*.dll").Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Targets_run_before_and_after_linking_and_a_motherboard_on_NET_Standard_has_modules()
    {
        using var shop = new DocPage("docs/modules.md")
            .WriteTo(Shop.Create(), "Directory.Build.targets")
            .Project(
                "Board",
                """<VirtualModule Include="@n" Loader="n.loader.cs" /><VirtualModule Include="@texts" Kind="files" Files="*.bin" /><VirtualModule Include="@api" Kind="api" Files="Page.cs" Public="true" />""",
                "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>12</LangVersion>"
            )
            .Write("Board/n.loader.cs", Loader("return ModuleSource.Data(new[] { new { N = 4 } });"))
            .Write("Board/a.bin", "xy")
            .Edit("Board/Page.cs", "{one.Cart.Limit}", "{N.Value[0].N + Texts.A.Length}")
            .Edit("App/Program.cs", "Page.", "Api.");

        shop.Build().Succeeds().Says("Linking App");

        Assert.Equal("one 6, two sees one", shop.Run());
        Assert.Equal(["@one=One", "@two=Two"], File.ReadAllLines(shop.Output(file: "links.txt")).Order());
    }
}
