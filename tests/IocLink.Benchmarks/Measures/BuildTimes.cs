namespace IocLink.Benchmarks.Measures;

internal sealed class BuildTimes(Dictionary<Way, Subject> programs, int rounds)
{
    public void MeasureWholeBuilds()
    {
        Time("Build with no change", program => program.Build(), Way.MSDI);
        Time("Full rebuild", program => program.Build("--no-incremental"), Way.MSDI);
    }

    public void MeasureEdits()
    {
        Time("Build after editing a body in one plugin", program => program.EditBody().Build(), Way.MSDI, Way.PureDI);
        Time("Build after adding a type to one plugin", program => program.AddType().Build(), Way.MSDI, Way.PureDI);
    }

    private void Time(string title, Action<Subject> build, params Way[] peers) =>
        Race.Run(title, rounds, [.. peers.Prepend(Way.IocLink).Select(way => (way.ToString(), (Action)(() => build(programs[way]))))]);
}
