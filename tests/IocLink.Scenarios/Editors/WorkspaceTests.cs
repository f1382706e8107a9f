using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.MSBuild;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Scenarios.Editors;

/// <summary>What an editor sees of a clone that was restored but never built.</summary>
public class WorkspaceTests
{
    [Fact]
    public async Task The_demo_shows_no_false_diagnostic_and_every_true_one()
    {
        using var demo = FromSample("demo");
        demo.DotNet("restore", "Demo.slnx").Succeeds();
        using var workspace = MSBuildWorkspace.Create();
        var solution = await workspace.OpenSolutionAsync(demo["Demo.slnx"]);
        Document Find(string path) => solution.GetDocument(solution.GetDocumentIdsWithFilePath(demo[path]).Single());
        async Task<string[]> AfterEditAsync(string path, string from, string to) =>
            await DiagnosticsAsync(
                Find(path).WithText(SourceText.From((await Find(path).GetTextAsync()).ToString().Replace(from, to))).Project
            );

        Assert.Empty(workspace.Diagnostics);
        Assert.Equal(6, solution.Projects.Count());
        Assert.Empty((await Task.WhenAll(solution.Projects.Select(DiagnosticsAsync))).SelectMany(found => found));

        var quotes = Find("Demo.Motherboard/Quotes.cs");
        var definition = await SymbolFinder.FindSymbolAtPositionAsync(
            quotes,
            (await quotes.GetTextAsync()).ToString().IndexOf("Quote quote", StringComparison.Ordinal)
        );
        Assert.Equal(demo["Demo.Motherboard/plugin1.abstract.cs"], definition.Locations[0].SourceTree.FilePath);
        var contract = await Find("Demo.Motherboard/plugin1.abstract.cs").GetSemanticModelAsync();
        Assert.NotEmpty(contract.LookupSymbols(contract.SyntaxTree.Length - 2, name: "OrderLine"));
        var pricing = (await Find("Demo.App/Program.cs").Project.GetCompilationAsync()).GetTypeByMetadataName("plugin1.Pricing");
        Assert.Contains("What the customer pays", pricing.GetMembers("Total")[0].GetDocumentationCommentXml());

        Assert.Contains(
            "IOC3003",
            Assert.Single(await AfterEditAsync("Demo.Plugin1/Pricing.cs", "Total(Order order)", "Total(Order order, int more = 0)"))
        );
        Assert.Contains(
            "IOC1004",
            Assert.Single(await AfterEditAsync("Demo.Motherboard/plugin1.abstract.cs", "throw null!", "new Quote(order.Lines.Count, \"\")"))
        );
        Assert.Contains(
            "CS0234",
            Assert.Single(await AfterEditAsync("Demo.App/Program.cs", "Console.Write", "_ = plugin1.Tax.AddTo(1);\nConsole.Write"))
        );
    }

    [Fact]
    public async Task A_motherboard_with_unbuilt_dependencies_loads_and_dotnet_format_changes_nothing()
    {
        using var shop = Shop.Create()
            .Write("Domain/Domain.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />")
            .Write("Domain/Money.cs", "public record Money(int Cents);\n")
            .Project("Board", Reference("Domain"))
            .Write(
                "Board/one.More.abstract.cs",
                "namespace @one;\n\npublic class Till\n{\n    public extern Till(int unused);\n    public event Action Rang;\n    public Money Sum { get; }\n}\n"
            )
            .Project("Lib", Reference("Board") + Uses("@one"))
            .Write("Lib/Lib.cs", "public static class Lib\n{\n    public static Money Of(one.Till till) => till.Sum;\n}\n")
            .Project("One", Reference("Lib") + Implements("@one"))
            .Write(
                "One/Till.cs",
                "namespace @one;\n\npublic class Till(int unused)\n{\n    public event Action Rang { add { } remove { } }\n    public Money Sum => new(unused);\n    public Money Own => Lib.Of(this);\n}\n"
            )
            .Write(
                "All.slnx",
                $"<Solution>{string.Concat("Domain Board Lib One Two App".Split(' ').Select(name => $"<Project Path=\"{name}/{name}.csproj\" />"))}</Solution>"
            );
        shop.DotNet("restore", "All.slnx").Succeeds();
        using var workspace = MSBuildWorkspace.Create();

        var solution = await workspace.OpenSolutionAsync(shop["All.slnx"]);

        Assert.Empty(workspace.Diagnostics);
        Assert.Empty((await Task.WhenAll(solution.Projects.Select(DiagnosticsAsync))).SelectMany(found => found));
        Assert.Equal(Shop.Output, shop.BuildAndRun());

        using var demo = FromSample("demo");
        Assert.All(demo.FilesWrittenBy(() => demo.DotNet("format", "Demo.slnx").Succeeds()), path => Assert.Contains("/obj/", path));
    }

    internal static async Task<string[]> DiagnosticsAsync(Project project)
    {
        var analyzers = project.AnalyzerReferences.SelectMany(reference => reference.GetAnalyzers(project.Language));
        var diagnostics = await (await project.GetCompilationAsync())
            .WithAnalyzers([.. analyzers], project.AnalyzerOptions)
            .GetAllDiagnosticsAsync();
        return
        [
            .. diagnostics
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => $"{project.Name}: {diagnostic}"),
        ];
    }
}
