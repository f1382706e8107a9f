using System.Text.RegularExpressions;
using IocLink.Checking.Symbols;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>
/// Differences that change what callers compile to, and their harmless neighbours. Each is run both ways, to prove its verdict.
/// In a case's source, «a|b» is a in the contract and b in the plugin.
/// </summary>
public class CallerCodeTests
{
    private const string Choice = @"«([^|]*)\|([^»]*)»";

    private static readonly CaseFile Cases = new("caller-code.jsonl");

    public static TheoryData<string> Ids => Cases.Ids;

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task A_pair_has_a_finding_exactly_if_it_runs_differently(string id)
    {
        var entry = Cases[id];
        var contract = Regex.Replace(entry.Text("source"), Choice, "$1");
        var plugin = Regex.Replace(entry.Text("source"), Choice, "$2");
        var pair = new Divergence(contract, plugin, entry.Text("run"), entry.Text("motherboard") ?? "", entry.Text("base") ?? "");
        var (direct, linked) = (pair.RunDirect(), pair.RunLinked());

        if (entry.Text("rule") is not { } rule)
        {
            Assert.Equal(direct, linked);
            await ContractCaseTests.AssertVerdictAsync(pair.Board, pair.Plugin, "ok", null);
            return;
        }

        Assert.NotEqual(direct, linked);
        await ContractCaseTests.AssertVerdictAsync(pair.Board, pair.Plugin, rule == "IOC3104" ? "warning" : "error", rule);
    }

    [Theory]
    [InlineData("Pack = 1", "Pack = 2", "warning", "'Pack = 1'")]
    [InlineData("Size = 32", "Pack = 0", "warning", "'Size = 32'")]
    [InlineData("Pack = 1, Size = 32", "Size = 32, Pack = 1", "ok", null)]
    [InlineData("Pack = 0", "Pack = 1", "ok", null)]
    public Task A_declared_packing_or_size_must_be_kept(string declared, string found, string verdict, string mention)
    {
        static string Struct(string layout) =>
            $"{BothWays.Usings} [StructLayout(LayoutKind.Sequential, {layout})] public struct S {{ public byte A; public long B; }}";

        return ContractCaseTests.AssertVerdictAsync(new Motherboard(Struct(declared)), Struct(found), verdict, mention);
    }

    [Fact]
    public void An_attribute_is_known_only_by_its_whole_name()
    {
        const string Source = """
            class FlagsOfNations : System.Attribute;
            [FlagsOfNations] enum Lookalike { }
            [System.Flags] enum Real { }
            """;
        var compilation = Compiler.Create("Library", Source);

        Assert.True(compilation.GetTypeByMetadataName("Real").Has("Flags"));
        Assert.False(compilation.GetTypeByMetadataName("Lookalike").Has("Flags"));
    }
}
