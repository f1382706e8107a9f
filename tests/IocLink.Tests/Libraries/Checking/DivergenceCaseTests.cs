using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>A linked program gives what it gives with plain references, or the build says why not.</summary>
public class DivergenceCaseTests
{
    private static readonly CaseFile Cases = new("divergences.jsonl");

    public static TheoryData<string> Diverging => IdsWhere(id => Cases[id].Text("kind") == "diverges");

    public static TheoryData<string> Harmless => IdsWhere(id => Cases[id].Text("kind") == "harmless");

    public static TheoryData<string> WithDirectResult => IdsWhere(id => Cases[id].Text("direct") is not null);

    [Theory]
    [MemberData(nameof(WithDirectResult))]
    public void The_recorded_result_is_what_plain_references_give(string id) =>
        Assert.Equal(Cases[id].Text("direct"), Case(id).RunDirect());

    [Theory]
    [MemberData(nameof(Diverging))]
    public async Task A_diverging_pair_has_a_finding_or_the_direct_result(string id)
    {
        var pair = Case(id);

        if (await pair.FindingsAsync() is [])
        {
            Assert.Equal(Cases[id].Text("direct"), pair.RunLinked());
        }
    }

    [Theory]
    [MemberData(nameof(Harmless))]
    public async Task A_harmless_pair_has_the_direct_result_and_no_finding(string id)
    {
        var pair = Case(id);

        Assert.Empty(await pair.FindingsAsync());
        Assert.Equal(Cases[id].Text("direct"), pair.RunLinked());
    }

    [Fact]
    public void The_link_names_an_expression_tree_that_uses_a_member_of_a_generic_base()
    {
        var pair = Case("generic-base-expression");
        using var solution = BothWays.Solution(pair.Contract, pair.BoardSource, pair.Plugin);

        var program = solution.Link();

        Assert.Equal(["IOC2007"], program.Ids);
        Assert.Contains("Caller in Board uses U.Id in an expression tree", program.Report);
    }

    private static TheoryData<string> IdsWhere(Func<string, bool> isWanted) => [.. ((IEnumerable<string>)Cases.Ids).Where(isWanted)];

    private static Divergence Case(string id)
    {
        var entry = Cases[id];
        return new(entry.Text("contract"), entry.Text("plugin"), entry.Text("run"), entry.Text("motherboard"), entry.Text("base"));
    }
}
