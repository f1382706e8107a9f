using System.CommandLine;
using System.CommandLine.Parsing;
using IocLink.Benchmarks;
using IocLink.Benchmarks.Measures;

string[] all = ["calls", "start", "builds", "edits", "growth", "env", "checker"];
var parts = new Argument<string[]>("parts")
{
    Description = "What to measure. The default is everything.",
    DefaultValueFactory = _ => all,
}.AcceptOnlyFromAmong(all);
var sizes = new Option<int[]>("--plugins")
{
    Description = "How many plugins the program has. May be repeated.",
    DefaultValueFactory = _ => [20, 200],
};
var rounds = new Option<int?>("--rounds") { Description = "Runs of each build. The default is 15, or 3 above 50 plugins." };
var keep = new Option<bool>("--keep") { Description = "Keep the generated programs, to profile them." };
sizes.Validators.Add(RequireCounts);
rounds.Validators.Add(RequireCounts);
var root = new RootCommand("Measures IocLink against direct references and two containers. See docs/performance.md.")
{
    parts,
    sizes,
    rounds,
    keep,
};
root.SetAction(parsed =>
{
    var wanted = parsed.GetValue(parts);
    try
    {
        foreach (var size in wanted.Except(["env", "checker"]).Any() ? parsed.GetValue(sizes) : [])
        {
            MeasurePrograms(size, wanted, parsed.GetValue(rounds) ?? (size > 50 ? 3 : 15), parsed.GetValue(keep));
        }

        Run(wanted, "env", () => EnvironmentCost.Measure(parsed.GetValue(rounds) ?? 15));
        Run(wanted, "checker", CheckerTime.Measure);
    }
    finally
    {
        BuildServers.ShutDown();
    }
});
return root.Parse(args).Invoke();

static void RequireCounts(OptionResult given)
{
    if (given.Tokens.Any(token => int.TryParse(token.Value, out var count) && count < 1))
    {
        given.AddError($"{given.Option.Name} must be 1 or more.");
    }
}

static void MeasurePrograms(int size, string[] wanted, int rounds, bool keep)
{
    Console.WriteLine($"\n## {size} plugins");
    var programs = Enum.GetValues<Way>().ToDictionary(way => way, way => new Subject(way, size));
    try
    {
        Assert.Single(programs.Values.Select(program => program.Build().Start()).Distinct());
        Run(wanted, "start", () => ProcessStart.Measure(programs));
        Run(wanted, "builds", new BuildTimes(programs, rounds).MeasureWholeBuilds);
        Run(wanted, "edits", new BuildTimes(programs, rounds).MeasureEdits);
        Run(wanted, "growth", () => Growth.Measure(programs));
        Run(wanted, "calls", () => CallTimes.Measure(programs));
    }
    finally
    {
        programs
            .Values.ToList()
            .ForEach(keep ? program => Console.WriteLine($"Kept {program.Files.Root}") : program => program.Files.Dispose());
    }
}

static void Run(string[] wanted, string part, Action measure)
{
    if (wanted.Contains(part))
    {
        measure();
    }
}
