namespace IocLink.Benchmarks.Measures;

internal static class BuildTimes
{
    public static void Measure(Dictionary<Way, Subject> programs, int rounds)
    {
        void Time(string title, Action<Subject> build, params Way[] peers) =>
            Race.Run(title, rounds, [.. peers.Prepend(Way.IocLink).Select(way => (way.ToString(), (Action)(() => build(programs[way]))))]);

        Time("Build with no change", program => program.Build(), Way.MSDI);
        Time("Build after editing one plugin", program => program.EditPlugin().Build(), Way.MSDI, Way.PureDI);
        Time("Full rebuild", program => program.Build("--no-incremental"), Way.MSDI);
    }
}
