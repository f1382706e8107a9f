using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.MSBuild;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Scenarios.Editors;

/// <summary>What an editor sees of the demo, restored but never built.</summary>
public class DemoWorkspaceTests(DemoWorkspaceTests.Steps steps) : IClassFixture<DemoWorkspaceTests.Steps>
{
    private const string Contract = "Demo.Motherboard/plugin1.abstract.cs";

    [Fact]
    public void All_projects_load()
    {
        Assert.Empty(steps.LoadProblems);
        Assert.Equal(6, steps.ProjectCount);
    }

    [Fact]
    public void No_false_diagnostic_is_shown() => Assert.Empty(steps.Diagnostics.Result);

    [Fact]
    public void Go_to_definition_leads_to_the_contract() => Assert.Equal(Contract, steps.DefinitionFile.Result);

    [Fact]
    public void Completion_in_a_contract_offers_the_motherboard_s_types() => Assert.NotEmpty(steps.Completions.Result);

    [Fact]
    public void The_app_sees_a_contract_s_documentation() => Assert.Contains("What the customer pays", steps.Documentation.Result);

    [Fact]
    public void A_mismatch_is_shown_as_it_is_typed() => Assert.Contains("IOC3003", Assert.Single(steps.AfterMismatch.Result));

    [Fact]
    public void A_body_in_a_contract_is_shown_as_it_is_typed() => Assert.Contains("IOC1004", Assert.Single(steps.AfterBody.Result));

    [Fact]
    public void The_app_cannot_see_a_plugin_s_own_type() => Assert.Contains("CS0234", Assert.Single(steps.AfterPeek.Result));

    [Fact]
    public void Dotnet_format_changes_no_source() => Assert.All(steps.WrittenByFormat.Result, path => Assert.Contains("/obj/", path));

    public sealed class Steps
    {
        public Steps()
        {
            using var demo = FromSample("demo");
            demo.DotNet("restore", "Demo.slnx").Succeeds();
            using var workspace = MSBuildWorkspace.Create();
            var solution = Step.Run(() => workspace.OpenSolutionAsync(demo["Demo.slnx"])).Result;
            Document Find(string path) => solution.GetDocument(solution.GetDocumentIdsWithFilePath(demo[path]).Single());

            LoadProblems = [.. workspace.Diagnostics];
            ProjectCount = solution.ProjectIds.Count;
            Diagnostics = Step.Run(() => Editor.DiagnosticsAsync(solution.Projects));
            DefinitionFile = Step.Run(async () => demo.Relative(await DefinitionAsync(Find("Demo.Motherboard/Quotes.cs"), "Quote quote")));
            Completions = Step.Run(() => LookUpAtEndAsync(Find(Contract), "OrderLine"));
            Documentation = Step.Run(() => DocumentationAsync(Find("Demo.App/Program.cs").Project, "plugin1.Pricing", "Total"));
            AfterMismatch = Step.Run(() =>
                TypeAsync(Find("Demo.Plugin1/Pricing.cs"), "Total(Order order)", "Total(Order order, int more = 0)")
            );
            AfterBody = Step.Run(() => TypeAsync(Find(Contract), "throw null!", "new Quote(order.Lines.Count, \"\")"));
            AfterPeek = Step.Run(() => TypeAsync(Find("Demo.App/Program.cs"), "Console.Write", "_ = plugin1.Tax.AddTo(1);\nConsole.Write"));
            WrittenByFormat = Step.Run(() => demo.FilesWrittenBy(() => demo.DotNet("format", "Demo.slnx").Succeeds()));
        }

        public WorkspaceDiagnostic[] LoadProblems { get; }
        public int ProjectCount { get; }
        public Step<string[]> Diagnostics { get; }
        public Step<string> DefinitionFile { get; }
        public Step<string[]> Completions { get; }
        public Step<string> Documentation { get; }
        public Step<string[]> AfterMismatch { get; }
        public Step<string[]> AfterBody { get; }
        public Step<string[]> AfterPeek { get; }
        public Step<string[]> WrittenByFormat { get; }

        private static async Task<string> DefinitionAsync(Document document, string at)
        {
            var text = await document.GetTextAsync();
            var symbol = await SymbolFinder.FindSymbolAtPositionAsync(document, text.ToString().IndexOf(at, StringComparison.Ordinal));
            return symbol.Locations[0].SourceTree.FilePath;
        }

        private static async Task<string[]> LookUpAtEndAsync(Document document, string name)
        {
            var model = await document.GetSemanticModelAsync();
            return [.. model.LookupSymbols(model.SyntaxTree.Length - 2, name: name).Select(symbol => symbol.Name)];
        }

        private static async Task<string> DocumentationAsync(Project project, string type, string member)
        {
            var compilation = await project.GetCompilationAsync();
            return compilation.GetTypeByMetadataName(type).GetMembers(member)[0].GetDocumentationCommentXml();
        }

        /// <summary>The project's diagnostics after an edit that is not saved.</summary>
        private static async Task<string[]> TypeAsync(Document document, string from, string to)
        {
            var text = await document.GetTextAsync();
            return await Editor.DiagnosticsAsync(document.WithText(SourceText.From(text.ToString().Replace(from, to))).Project);
        }
    }
}
