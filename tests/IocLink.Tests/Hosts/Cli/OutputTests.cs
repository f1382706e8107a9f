using System.Text.Json;
using System.Text.Json.Nodes;
using IocLink.Cli;
using IocLink.Cli.Inspecting.Graphs;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Core.Diagnostics;
using IocLink.Tests.Support;
using Json.Schema;

namespace IocLink.Tests.Hosts.Cli;

public class OutputTests
{
    private static readonly Checkout Repo = new(Path.GetFullPath("/repo"));

    private static readonly string Solution = Path.GetFullPath("/repo/src/All.slnx");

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
        Verify(Sarif.Of(Findings, Repo, Solution).Replace(JsonSerializer.Serialize(Tool.Version), "VERSION"))
            .ScrubLinesContaining("helpUri", "informationUri");

    [Fact]
    public void SARIF_fits_its_schema()
    {
        var schema = JsonSchema.FromFile(Path.Combine(AppContext.BaseDirectory, "sarif-2.1.0.json"));
        var log = Sarif.Of(Findings, Repo, Solution);
        var options = new EvaluationOptions { RequireFormatValidation = true };

        Assert.True(schema.Evaluate(JsonNode.Parse(log), options).IsValid);
        Assert.False(schema.Evaluate(JsonNode.Parse(log.Replace("utf16CodeUnits", "bytes")), options).IsValid);
    }

    [Fact]
    public void SARIF_shows_a_file_outside_the_repository_at_the_solution_and_escapes_braces()
    {
        var outside = new Place(Path.GetFullPath("/packages/A.dll"));

        var result = JsonNode.Parse(Sarif.Of([Rules.NoLink.At(outside, "P { get; } {0}")], Repo, Solution))["runs"][0]["results"][0];

        Assert.Equal($"{outside}: P {{{{ get; }}}} {{{{0}}}}", (string)result["message"]["text"]);
        Assert.Equal("src/All.slnx", (string)result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]);
    }

    [Fact]
    public void A_graph_with_too_many_arrows_for_Mermaid_is_grouped()
    {
        var chart = GraphOutput.Mermaid(Many(200, user: _ => "Board"));

        Assert.Equal(2, chart.Split('\n').Count(line => line.Contains('|')));
        Assert.Contains("@m199: Plugin199", chart);
        Assert.Null(MermaidChart.Excess(chart));
    }

    [Fact]
    public void A_graph_that_no_grouping_makes_small_enough_says_so() =>
        Assert.Contains("500 arrows", MermaidChart.Excess(GraphOutput.Mermaid(Many(300, user: index => $"User{index}"))));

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

    private static ModuleNode[] Many(int count, Func<int, string> user) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => new ModuleNode($"@m{index}", ModuleKind.Contract, ["Board"], [user(index)], [$"Plugin{index}"], [], [])),
        ];
}
