using System.Globalization;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>
/// Each seed makes a contract and a plugin that differ by a mutation or two. A consumer is compiled against each, and both
/// run against the plugin. They must give the same results, unless the build has a finding.
/// </summary>
public class DifferentialTests(ITestOutputHelper output)
{
    private const int QuickSeeds = 42;
    private const int MaxSharedMutations = 6;

    // What the runtime throws when it cannot bind, as against what a body throws.
    private static readonly string[] BindingFailures =
    [
        "TypeLoad",
        "Missing",
        "Ambiguous",
        "Access",
        "InvalidProgram",
        "BadImage",
        "EntryPoint",
    ];

    private enum Outcome
    {
        Reported,
        SameResults,
        Diverged,
    }

    public static TheoryData<int> SubjectIndexes => [.. Enumerable.Range(0, Subjects.All.Count)];

    [Theory]
    [MemberData(nameof(SubjectIndexes))]
    public async Task A_pair_that_does_not_differ_has_no_finding(int index)
    {
        var subject = Subjects.All[index];
        for (var seed = 0; seed <= Setting("IOCLINK_SEEDS", 0) / 100; seed++)
        {
            var source = BothWays.Usings + Mutate(subject, subject.Source, new Random(seed), MaxSharedMutations);

            var diagnostics = await new Motherboard(source, BothWays.Usings + subject.Shared).CheckAsync(source);

            Assert.True(diagnostics.Count == 0, $"{string.Join("\n", diagnostics)}\n{source}");
        }
    }

    [Fact]
    public async Task A_pair_that_differs_gives_the_direct_results_or_a_finding()
    {
        var seeds = Enumerable.Range(Setting("IOCLINK_FIRST_SEED", 0), Setting("IOCLINK_SEEDS", QuickSeeds));
        var outcomes = new List<Outcome>();
        foreach (var seed in seeds)
        {
            outcomes.Add(await TryAsync(seed));
        }

        output.WriteLine(string.Join(", ", outcomes.CountBy(outcome => outcome)));
        Assert.DoesNotContain(Outcome.Diverged, outcomes);
        if (outcomes.Count >= QuickSeeds)
        {
            Assert.InRange(outcomes.Count(outcome => outcome == Outcome.SameResults), outcomes.Count / 10, outcomes.Count * 9 / 10);
        }
    }

    private static int Setting(string variable, int fallback) =>
        Environment.GetEnvironmentVariable(variable) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : fallback;

    /// <summary>Makes that many changes, each of which compiles.</summary>
    private static string Mutate(Subject subject, string source, Random random, int count)
    {
        var mutator = new Mutator(subject, random);
        while (count > 0)
        {
            var mutant = mutator.Mutate(source);
            if (mutant != source && !Compiler.Create("Trial", BothWays.Usings + subject.Shared + mutant).Errors().Any())
            {
                source = mutant;
                count--;
            }
        }

        return source;
    }

    private static bool IsBindingFailure(string result) =>
        result.StartsWith(BothWays.Throws, StringComparison.Ordinal) && BindingFailures.Any(result.Split(':')[0].Contains);

    /// <summary>A probe that does not compile with plain references has no result to match, but must still bind.</summary>
    private static bool Agree(string linked, string direct) => direct is null ? !IsBindingFailure(linked) : linked == direct;

    private static Dictionary<string, string> RunDirect(Consumer consumer, string shared, string plugin)
    {
        var assemblies = new Dictionary<string, byte[]> { ["Board"] = Compiler.Create("Board", shared).ToImage() };
        assemblies["Plugin"] = Compiler.Create("Plugin", plugin, assemblies["Board"]).ToImage();
        var (rest, image) = consumer.Compile(source => Compiler.Create(Consumer.Name, source, assemblies["Board"], assemblies["Plugin"]));
        assemblies[Consumer.Name] = image;
        return BothWays.Run(assemblies, Consumer.Name, rest.Classes.Keys);
    }

    private async Task<Outcome> TryAsync(int seed)
    {
        var subject = Subjects.All[seed % Subjects.All.Count];
        var random = new Random(seed);
        var common = Mutate(subject, subject.Source, random, random.Next(MaxSharedMutations + 1));
        var mutant = Mutate(subject, common, random, random.Next(1, 3));

        // A contract that has more than its plugin is nearly always refused, so that way round is tried less.
        var (contract, plugin) = random.Next(5) == 0 ? (mutant, common) : (common, mutant);
        var outcome = await CompareAsync(subject, BothWays.Usings + contract, BothWays.Usings + plugin);
        if (outcome == Outcome.Diverged)
        {
            output.WriteLine($"That was seed {seed}.\nContract:\n{contract}\nPlugin:\n{plugin}\n");
        }

        return outcome;
    }

    private async Task<Outcome> CompareAsync(Subject subject, string contract, string plugin)
    {
        var shared = BothWays.Usings + subject.Shared;
        var board = new Motherboard(contract, shared);

        // The skeleton's findings do not count: every contract here has bodies, which it warns of.
        if ((await board.CheckAsync(plugin)).Count > 0)
        {
            return Outcome.Reported;
        }

        var (consumer, image) = new Consumer(subject.Probes.ReplaceLineEndings("\n").Split('\n')).Compile(source => board.User(source));
        var assemblies = BothWays.Linked(board, board.Plugin(plugin).ToImage());
        assemblies[Consumer.Name] = image;
        var linked = BothWays.Run(assemblies, Consumer.Name, consumer.Classes.Keys);
        var direct = RunDirect(consumer, shared, plugin);
        var differing = linked.Keys.Where(probe => !Agree(linked[probe], direct.GetValueOrDefault(probe))).ToList();
        if (differing.Count == 0)
        {
            return Outcome.SameResults;
        }

        if (BothWays.FindingsAtLink(contract, shared, plugin, consumer.Source).Count > 0)
        {
            return Outcome.Reported;
        }

        foreach (var probe in differing)
        {
            output.WriteLine($"'{linked[probe]}' when linked, but '{direct.GetValueOrDefault(probe)}' directly: {consumer.Classes[probe]}");
        }

        return Outcome.Diverged;
    }
}
