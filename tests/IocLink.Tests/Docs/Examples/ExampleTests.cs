using IocLink.Core.Diagnostics;
using IocLink.Examples;

namespace IocLink.Tests.Docs.Examples;

public class ExampleTests
{
    /// <summary>A fault in IocLink itself, which no correct input gives.</summary>
    private static readonly string[] WithoutExample = ["IOC9004"];

    private static readonly Dictionary<string, Action<Example, Outcome>> Builders = new()
    {
        ["declaring"] = SolutionExample.Build,
        ["linking"] = SolutionExample.Build,
        ["checking"] = SolutionExample.Build,
        ["environment"] = EnvExample.Build,
        ["clients"] = EnvExample.Build,
        ["modules"] = ModuleExample.Build,
        ["commands"] = CommandExample.Run,
    };

    public static IEnumerable<object[]> Examples =>
        ExamplePage.InProcess.SelectMany(page => new ExamplePage(page).Ids, (page, id) => new object[] { page, id });

    [Fact]
    public void Each_rule_has_one_example()
    {
        var ids = ExamplePage.InProcess.Concat(ExamplePage.WithMSBuild).SelectMany(page => new ExamplePage(page).Ids);

        Assert.Equal(Rules.All.Select(rule => rule.Id).Except(WithoutExample).Order(), ids.Order());
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_gives_its_diagnostic_and_none_once_it_is_fixed(string page, string id)
    {
        var examples = new ExamplePage(page);

        var broken = Outcome.Of(examples.Broken(id), Builders[page]);
        var corrected = Outcome.Of(examples.Fixed(id), Builders[page]);

        Assert.True(broken.OwnIds.SequenceEqual([id]), $"Before the fix:\n{broken}");
        Assert.True(corrected.IsClean, $"After the fix:\n{corrected}");
    }
}
