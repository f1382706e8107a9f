using IocLink.Benchmarks.Measures;

namespace IocLink.Benchmarks;

/// <summary>What one run measures, and in which order.</summary>
internal sealed record Plan(string[] Parts, int[] Sizes, int? Rounds)
{
    public static string[] AllParts { get; } = ["calls", "start", "builds", "edits", "growth", "env", "checker"];

    public bool IsQuick { get; init; }

    public bool KeepsPrograms { get; init; }

    public void Run(Report report)
    {
        foreach (var shape in Shapes())
        {
            MeasurePrograms(shape, report);
        }

        Run("growth", () => MapGrowth.Measure(IsQuick ? [20, 200] : [20, 200, 1000], RoundsOr(9), report));
        Run("env", () => EnvironmentCost.Measure(RoundsOr(11), report));
        Run("checker", () => CheckerTime.Measure(RoundsOr(3), report));
    }

    private int RoundsOr(int usual) => Rounds ?? (IsQuick ? 1 : usual);

    private Shape[] Shapes()
    {
        if (!Parts.Intersect(["calls", "start", "builds", "edits"]).Any())
        {
            return [];
        }

        if (Sizes.Length > 0)
        {
            return [.. Sizes.Select(size => new Shape(size))];
        }

        return IsQuick ? [new(20)] : [new(20), new(20, IsRealistic: true), new(200)];
    }

    private void MeasurePrograms(Shape shape, Report report)
    {
        var programs = Enum.GetValues<Way>().ToDictionary(way => way, way => new Subject(way, shape));
        try
        {
            Progress.Say($"Building {shape} in four ways");
            Assert.Single(programs.Values.Select(program => program.Build().Start()).Distinct());
            var builds = new BuildTimes(programs, shape, RoundsOr(shape.UsualRounds), report);
            Run("builds", builds.MeasureWholeBuilds);
            Run("edits", builds.MeasureEdits);
            if (!shape.IsRealistic)
            {
                Run("start", () => ProcessStart.Measure(programs, shape, IsQuick ? 11 : 61, report));
                Run("calls", () => CallTimes.Measure(programs, shape, withAot: !IsQuick, report));
            }
        }
        finally
        {
            CleanUp(programs.Values);
        }
    }

    private void CleanUp(IEnumerable<Subject> programs)
    {
        foreach (var program in programs)
        {
            if (KeepsPrograms)
            {
                Progress.Say($"Kept {program.Files.Root}");
                continue;
            }

            program.Files.Dispose();
        }
    }

    private void Run(string part, Action measure)
    {
        if (Parts.Contains(part))
        {
            measure();
        }
    }
}
