using IocLink.Analyzers.Plugins;
using IocLink.CodeFixes;
using IocLink.Tests.Libraries.Linking;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace IocLink.Tests.Hosts.CodeFixes;

public class CodeFixTests
{
    private static readonly CaseFile Cases = new("contracts.jsonl");

    public static TheoryData<string> Ids => Cases.Ids;

    [Fact]
    public async Task Implementing_a_module_writes_a_plugin_that_compiles_and_fits()
    {
        var project = await FixAsync(
            new Motherboard(SplitTests.Everything, SplitTests.Shared),
            "",
            new ImplementModuleFix(),
            "Implement @plug"
        );

        await Verify(await TextOfAsync(project));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public Task Every_contract_of_the_cases_can_be_implemented(string id) =>
        FixAsync(
            new Motherboard(Cases[id].Text("contract"), Cases[id].Text("shared") ?? ""),
            "",
            new ImplementModuleFix(),
            "Implement @plug"
        );

    [Fact]
    public async Task Missing_members_join_the_types_that_exist()
    {
        var board = new Motherboard(
            """
            namespace Plug;
            public enum Tier { Free, Gold = 5 }
            public class Cart { public extern int Count(); public extern System.Uri Link(string? path = null); public class Line { } }
            public static class Text { extension(string text) { public extern int Words { get; set; } } }
            """
        );

        var project = await FixAsync(
            board,
            "namespace Plug;\n\npublic enum Tier\n{\n    Free,\n}\n\npublic class Cart\n{\n    public int Count() => 3;\n}\n\npublic static class Text;\n",
            new ImplementModuleFix(),
            "Implement @plug"
        );

        await Verify(await TextOfAsync(project));
    }

    [Theory]
    [InlineData(
        "public extern long Sum(int count);",
        "/// <summary>Docs.</summary>\n[System.Obsolete]\npublic int Sum(short n) { return n + 1; }",
        "/// <summary>Docs.</summary> [Obsolete] public long Sum(int count) { return count + 1; }"
    )]
    [InlineData(
        "public static extern string Join(string a, string b);",
        "public static string Join(string b, string a) => a + b;",
        "public static string Join(string a, string b) => a + b;"
    )]
    [InlineData(
        "public extern System.Threading.Tasks.Task Go(int tries = 3);",
        "public async System.Threading.Tasks.Task Go(int tries = 5) { }",
        "public async Task Go(int tries = 3) { }"
    )]
    [InlineData(
        "public string Name { get; init; }",
        "public string Name { get; set; } = \"x\";",
        "public string Name { get; init; } = \"x\";"
    )]
    [InlineData(
        "[Microsoft.AspNetCore.Components.Parameter] public int P { get; set; }",
        "public int P { get; set; }",
        "[Parameter] public int P { get; set; }"
    )]
    [InlineData("public const int Max = 100;", "public const int Max = 64;", "public const int Max = 100;")]
    [InlineData("public int Hits;", "public int Hits { get; set; }", "public int Hits;")]
    public async Task A_signature_is_repaired_around_its_body(string declared, string found, string expected)
    {
        var project = await FixAsync(
            new Motherboard($"public class C {{ {declared} }}"),
            $"public class C\n{{\n{found}\n}}\n",
            new MatchSignatureFix(),
            "Match the signature that @plug declares"
        );

        Assert.Contains(
            $"{{ {expected} }}",
            string.Join(' ', (await TextOfAsync(project)).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
        );
    }

    /// <summary>Applies the fix once, and asserts that the compiler and the checker are then content.</summary>
    private static async Task<Project> FixAsync(Motherboard board, string source, CodeFixProvider fix, string title)
    {
        using var workspace = new AdhocWorkspace();
        var project = workspace
            .AddProject("Plugin", LanguageNames.CSharp)
            .WithParseOptions(Compiler.Syntax)
            .WithCompilationOptions(Compiler.Options)
            .WithMetadataReferences(board.Plugin("").References);
        project = board.PluginFiles.Aggregate(project, (current, file) =>
            current.AddAdditionalDocument(file.Path, file.GetText(), filePath: file.Path).Project
        );
        var document = project.AddDocument("Plugin.cs", source, filePath: "Plugin.cs");
        var diagnostics = await (await document.Project.GetCompilationAsync()).AnalyzeAsync(new PluginAnalyzer(), board.PluginFiles);
        var actions = new List<CodeAction>();

        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostics[0], (action, _) => actions.Add(action), default));

        Assert.Equal(title, Assert.Single(actions).Title);
        project = (await actions[0].GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution.GetProject(project.Id);
        foreach (var changed in project.Documents)
        {
            project = project
                .GetDocument(changed.Id)
                .WithText(Microsoft.CodeAnalysis.Text.SourceText.From((await changed.GetTextAsync()).ToString()))
                .Project;
        }

        var compilation = await project.GetCompilationAsync();
        var left = compilation.Errors().Concat(await compilation.AnalyzeAsync(new PluginAnalyzer(), board.PluginFiles)).ToList();
        Assert.True(left.Count == 0, $"{string.Join("\n", left)}\n{await TextOfAsync(project)}");
        return project;
    }

    private static async Task<string> TextOfAsync(Project project) =>
        string.Join(
                "\n",
                await Task.WhenAll(project.Documents.Select(async document => $"// {document.Name}\n{await document.GetTextAsync()}"))
            )
            .ReplaceLineEndings("\n");
}
