namespace IocLink.Benchmarks.Measures;

internal sealed class BuildTimes(Dictionary<Way, Subject> programs, Shape shape, int rounds, Report report)
{
    public void MeasureWholeBuilds()
    {
        Time("Rebuild", program => program.Build("--no-incremental"));
        Time("No change", program => program.Build());
    }

    public void MeasureEdits()
    {
        Time("Body edited", program => program.EditBody().Build());
        Time("Type added", program => program.AddType().Build());
    }

    private void Time(string title, Action<Subject> build)
    {
        var row = $"{title}, {shape}";
        (string, Action) Contender(Subject program) => (program.Name, () => build(program));
        report.Add("Build", row, "ms", Race.Run(row, rounds, [.. programs.Values.Select(Contender)]));
    }
}
