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
    private const string CopyTitle = "Copy the declared attribute";

    internal const string MarkedShared = """
        namespace Plug;
        public class Job(string name, int priority);
        [System.AttributeUsage(System.AttributeTargets.All)] public class MarkAttribute(string text = "") : System.Attribute;
        public class AuthorizeAttribute : System.Attribute { public string? Roles { get; set; } }
        """;

    internal const string Marked = """
        namespace Plug;
        [Mark("type"), Authorize(Roles = "admin"), System.Serializable]
        public class Cart<[Mark("T")] T> : Job
        {
            [Mark("constructor")] public Cart() : base("cart", 2) { }
            [Mark("field")] public int Hits = -1;
            [Mark("event")] [method: Mark("accessors")] public event System.Action? Changed;
            [Mark("property")] public string Name { [return: Mark("result")] get; [param: Mark("value")] set; } = "none";
            public virtual int Size { [Mark("getter")] get => 5; }
            public extern int this[[Mark("index")] int index] { get; }
            [return: Mark("return")] public extern int Add<[Mark("U")] U>([Mark("parameter")] int count);
        }
        [System.Flags] public enum Tier { Free, [Mark("member")] Gold }
        [method: Mark("primary")] public record Line([Mark("parameter")] string Sku, [property: Mark("property")] int Count);
        [return: Mark("return")] public delegate int Rule([Mark("parameter")] int price);
        public static class Text { extension(string text) { [Mark("extension")] public int Count([Mark("letter")] char letter) => 0; } }
        """;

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
    [InlineData(
        "public event System.EventHandler? Changed;",
        "public event System.Action? Changed { add { _ = 1; } remove { _ = 2; } }",
        "public event EventHandler? Changed { add { _ = 1; } remove { _ = 2; } }"
    )]
    [InlineData(
        "public extern int Find(string pattern = \"*\");",
        "public long Find() => 0;",
        "public int Find(string pattern = \"*\") => 0;"
    )]
    [InlineData(
        "public static extern unsafe C operator *(C left, int* right);",
        "public static unsafe C? operator *(C left, int* right) => left;",
        "public static unsafe C operator *(C left, int* right) => left;"
    )]
    [InlineData(
        "[System.ComponentModel.Category(\"a\")] public extern long M(int count);",
        "[return: System.ComponentModel.Browsable(true)] public int M([System.ComponentModel.Description(\"mine\")] int n) => n;",
        "[Category(\"a\")] [return: Browsable(true)] public long M([Description(\"mine\")] int count) => count;"
    )]
    [InlineData(
        "public long P { get; set; }",
        "public int P { [System.Diagnostics.DebuggerHidden] get; set; }",
        "public long P { [DebuggerHidden] get; set; }"
    )]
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

    [Fact]
    public async Task Implementing_a_module_writes_the_declared_attributes_and_values()
    {
        var board = new Motherboard(Marked, MarkedShared);

        await Verify(await TextOfAsync(await FixAsync(board, "", new ImplementModuleFix(), "Implement @plug")));
    }

    [Fact]
    public async Task Fix_All_copies_each_attribute_to_its_place()
    {
        const string Plugin = """
            namespace Plug;

            /// <summary>Docs.</summary>
            public class Cart<T> : Job
            {
                public Cart() : base("cart", 2) { }

                public int Hits = -1;

                public event System.Action? Changed;

                // A comment.
                [Mark("old")]
                public string Name { get; set; } = "none";

                public virtual int Size => 5;

                public int this[int index] => index;

                public int Add<U>(int count) => count;
            }

            public enum Tier
            {
                Free,
                Gold,
            }

            public record Line(string Sku, int Count);

            public delegate int Rule(int price);

            public static class Text
            {
                extension(string text)
                {
                    public int Count(char letter) => 0;
                }
            }

            """;

        var project = await FixAsync(new Motherboard(Marked, MarkedShared), Plugin, new CopyAttributeFix(), CopyTitle, fixesAll: true);

        await Verify(await TextOfAsync(project));
    }

    [Fact]
    public async Task One_attribute_is_copied_with_its_using_directive()
    {
        var board = new Motherboard("public class C { [System.Text.Json.Serialization.JsonIgnore] public int P { get; set; } }");

        var project = await FixAsync(board, "public class C\n{\n    public int P { get; set; }\n}\n", new CopyAttributeFix(), CopyTitle);

        Assert.EndsWith(
            "using System.Text.Json.Serialization;\n\npublic class C\n{\n    [JsonIgnore]\n    public int P { get; set; }\n}\n",
            await TextOfAsync(project)
        );
    }

    [Fact]
    public async Task Several_differences_in_one_member_get_one_fix()
    {
        var board = new Motherboard("public static class C { public static extern int M(string? a, int b = 1); }");

        var project = await FixAsync(
            board,
            "public static class C { public static int M(string x, int b = 2) => b; }",
            new MatchSignatureFix(),
            "Match the signature that @plug declares"
        );

        Assert.Contains("M(string? a, int b = 1)", await TextOfAsync(project));
    }

    /// <summary>Applies the fix once, and asserts that the compiler and the checker are then content.</summary>
    private static async Task<Project> FixAsync(Motherboard board, string source, CodeFixProvider fix, string title, bool fixesAll = false)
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

        var span = diagnostics[0].Location.SourceSpan;
        var atSamePlace = diagnostics.Where(found => found.Location.SourceSpan == span && fix.FixableDiagnosticIds.Contains(found.Id));

        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, span, [.. atSamePlace], (action, _) => actions.Add(action), default));

        Assert.Equal(title, Assert.Single(actions).Title);
        var chosen = actions[0];
        if (fixesAll)
        {
            var found = new Found(diagnostics);
            var all = new FixAllContext(
                document,
                fix,
                FixAllScope.Solution,
                chosen.EquivalenceKey,
                fix.FixableDiagnosticIds,
                found,
                default
            );
            chosen = await fix.GetFixAllProvider().GetFixAsync(all);
        }

        project = (await chosen.GetOperationsAsync(default))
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

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
