using System.CommandLine;
using System.CommandLine.Parsing;
using IocLink.Benchmarks;

var parts = new Argument<string[]>("parts")
{
    Description = "What to measure. The default is everything.",
    DefaultValueFactory = _ => Plan.AllParts,
}.AcceptOnlyFromAmong(Plan.AllParts);
var sizes = new Option<int[]>("--plugins") { Description = "How many plugins the small projects' solution has. May be repeated." };
var rounds = new Option<int?>("--rounds") { Description = "Timed runs of each build. The default depends on the solution's size." };
var quick = new Option<bool>("--quick") { Description = "One small solution and few rounds, without Native AOT: a check, not a figure." };
var keep = new Option<bool>("--keep") { Description = "Keep the generated programs, to profile them." };
sizes.Validators.Add(RequireCounts);
rounds.Validators.Add(RequireCounts);
var root = new RootCommand("Measures IocLink against direct references and two containers. See docs/performance.md.")
{
    parts,
    sizes,
    rounds,
    quick,
    keep,
};
root.SetAction(parsed =>
{
    var plan = new Plan(parsed.GetValue(parts), parsed.GetValue(sizes), parsed.GetValue(rounds))
    {
        IsQuick = parsed.GetValue(quick),
        KeepsPrograms = parsed.GetValue(keep),
    };
    var report = new Report();
    try
    {
        plan.Run(report);
    }
    finally
    {
        Console.WriteLine(report);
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
