using IocLink.Checking;
using IocLink.Core.Diagnostics;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking;

public class ContractCaseTests
{
    private static readonly CaseFile Cases = new("contracts.jsonl");

    public static TheoryData<string> Ids => Cases.Ids;

    /// <summary>Checks the plugin as source, as its compile does, and as metadata, as a link to a DLL does. The two must agree.</summary>
    internal static async Task AssertVerdictAsync(Motherboard board, string plugin, string verdict, string mention)
    {
        var diagnostics = await board.CheckAsync(plugin);
        var shown = string.Join("\n", diagnostics);
        var worst =
            diagnostics.Count == 0 ? "ok"
            : diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? "error"
            : "warning";
        Assert.True(verdict == worst, $"Expected {verdict}, but got {worst}:\n{shown}");
        Assert.All(diagnostics, diagnostic => Assert.Contains(" at plug.abstract.cs(", diagnostic.Text()));
        Assert.Contains(mention ?? "", shown);

        using var folder = new TempFolder();
        var compiled = MetadataReference.CreateFromFile(folder.Write("Plugin.dll", board.Plugin(plugin).ToImage()));
        var assemblies = new AssemblySet([
            .. Frameworks.References,
            compiled,
            MetadataReference.CreateFromImage(board.Image),
            MetadataReference.CreateFromImage(board.FacadeToPlugin),
        ]);
        var mismatches = ContractChecker.Check(
            AssemblySet.LoadContract(board.Contract, "@plug", assemblies.Compilation),
            assemblies[compiled],
            assemblies.Compilation
        );
        Assert.Equal(
            diagnostics.Select(diagnostic => diagnostic.Id).Distinct().Order(),
            mismatches.Select(mismatch => mismatch.Rule.Id).Distinct().Order()
        );
        Assert.Equal(verdict == "error", mismatches.Any(mismatch => mismatch.Rule.Severity == Severity.Error));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task Each_case_gets_its_verdict_and_runs_if_accepted(string id)
    {
        var entry = Cases[id];
        var board = new Motherboard(entry.Text("contract"), entry.Text("shared") ?? "");

        await AssertVerdictAsync(board, entry.Text("impl"), entry.Text("verdict"), entry.Text("symbol"));

        if (entry.Text("verdict") == "ok" && entry.Text("consumer") is { } consumer)
        {
            Assert.NotNull(board.Run(board.User(consumer).ToImage(), board.Plugin(entry.Text("impl")).ToImage()));
        }
    }
}
