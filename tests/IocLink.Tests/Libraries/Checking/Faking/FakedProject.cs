using IocLink.Analyzers.Fakes;
using IocLink.Checking;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking.Faking;

/// <summary>A test project with a <c>VirtualFake</c> for <c>@plug</c>.</summary>
internal sealed class FakedProject
{
    private readonly Motherboard _board;

    public FakedProject(Motherboard board, string source = "", bool allowsUnsafe = true, params MetadataReference[] references)
    {
        _board = board;
        var request = new FakeRequest(
            [new FakedModule(Motherboard.Module, new Place("Tests.csproj", 5, 5))],
            [PackedContract.Pack(Motherboard.Module, board.Contract)]
        );
        var project = board.Plugin(source).AddReferences(references).WithOptions(Compiler.Options.WithAllowUnsafe(allowsUnsafe));
        (Compilation, Findings) = project.Generate(new FakeGenerator(), Compiler.File(FakeRequest.FileName, request.ToString()));
    }

    public Compilation Compilation { get; }

    public IReadOnlyList<Diagnostic> Findings { get; }

    public string Generated => Compilation.SyntaxTrees.Last().ToString();

    /// <summary>Runs the body of an async method against the fake, and gives what it returns or throws.</summary>
    public static string Run(string contract, string body, string shared = "", string types = "")
    {
        var source = $$"""
            {{BothWays.Usings}}
            {{types}}
            public static class Use
            {
                public static object? Run() => Task.Run(Go).GetAwaiter().GetResult();
                static async Task<object?> Go() { await Task.Yield(); {{body}} }
            }
            """;
        var project = new FakedProject(new Motherboard(BothWays.Usings + contract, BothWays.Usings + shared), source).AssertClean();
        return BothWays.Run(BothWays.Linked(project._board, project.Compilation.ToImage()), "Plugin", "Use")["Use"];
    }

    /// <summary>Asks the checker itself, since the generated file turns its warnings off.</summary>
    public FakedProject AssertClean()
    {
        var contract = AssemblySet.LoadContract(_board.Contract, Motherboard.Module.AssemblyName, Compilation);
        var mismatches = ContractChecker.Check(contract, Compilation.Assembly, Compilation);
        var diagnostics = Findings.Concat(Compilation.GetDiagnostics()).Where(found => found.Severity >= DiagnosticSeverity.Warning);
        List<string> faults =
        [
            .. diagnostics.Select(found => $"{found}\n    {LineOf(found)}"),
            .. mismatches.Select(mismatch => mismatch.Describe(Motherboard.Module.Text, "Tests", null)),
        ];
        Assert.True(faults.Count == 0, string.Join("\n", faults));
        return this;
    }

    private static string LineOf(Diagnostic found) =>
        found.Location.SourceTree?.GetText().Lines.GetLineFromPosition(found.Location.SourceSpan.Start).ToString().Trim();
}
