using System.Text.Json;
using IocLink.Cli;
using IocLink.Cli.Inspecting.Graphs;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Core.Diagnostics;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public class OutputTests
{
    private static readonly Checkout Repo = new(Path.GetFullPath("/repo"));

    private static readonly Finding[] Findings =
    [
        Rules.NoLink.At(new Place(Path.GetFullPath("/repo/a b,c#/App.csproj"), 3, 5), "100% \"sure\"\n::stop-commands::x"),
        MSBuildRun.Parse("CSC : warning CS2008: No source files specified. [/repo/App.csproj]"),
    ];

    private static readonly ModuleNode[] Modules =
    [
        new("@env/client", ModuleKind.Environment, [], ["App"], [], [], []),
        new(
            "@pay",
            ModuleKind.Contract,
            ["Board"],
            [],
            ["Card", "Cash \"x\""],
            [new("App", "Card")],
            [new("Till.Open<T>(T[])", new Place(Path.GetFullPath("/repo/pay.abstract.cs"), 4, 2)), new("Old", null)]
        ),
        new("@texts", ModuleKind.Generated, ["App"], [], [], [], []),
    ];

    [Fact]
    public void An_annotation_keeps_its_text_on_one_line() =>
        Assert.Equal(
            [
                "::error file=a b%2Cc#/App.csproj,line=3,col=5,title=IOC2001::100%25 \"sure\"%0A::stop-commands::x",
                "::warning file=CSC,title=CS2008::No source files specified.",
            ],
            Findings.Select(finding => GitHubAnnotation.Of(finding, Repo))
        );

    [Fact]
    public Task SARIF_has_rules_results_and_relative_places() =>
        Verify(Sarif.Of(Findings, Repo).Replace(JsonSerializer.Serialize(Tool.Version), "VERSION"));

    [Fact]
    public Task A_graph_is_drawn_as_a_tree_and_for_Mermaid() =>
        Verify($"{GraphOutput.Tree(Modules, Repo.Root, new Colours(IsOn: false))}\n\n{GraphOutput.Mermaid(Modules)}");

    [Theory]
    [InlineData(true, "xterm", null, "\e[31mx\e[0m")]
    [InlineData(true, "xterm", "", "\e[31mx\e[0m")]
    [InlineData(true, "xterm", "1", "x")]
    [InlineData(true, "dumb", null, "x")]
    [InlineData(false, "xterm", null, "x")]
    public void Colour_is_for_terminals_that_want_it(bool isTerminal, string term, string noColor, string expected) =>
        Assert.Equal(
            expected,
            Colours
                .For(isTerminal, name => name switch
                    {
                        "TERM" => term,
                        "NO_COLOR" => noColor,
                        _ => null,
                    })
                .Red("x")
        );

    [Theory]
    [InlineData("check --format xml")]
    [InlineData("graph no-such-project")]
    [InlineData("frobnicate")]
    public void Wrong_use_exits_with_2(string line) => Assert.Equal(2, CliRun.Of(line.Split(' ')).ExitCode);
}
