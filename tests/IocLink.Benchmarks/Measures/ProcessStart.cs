namespace IocLink.Benchmarks.Measures;

internal static class ProcessStart
{
    public static void Measure(Dictionary<Way, Subject> programs) =>
        Race.Run(
            "Process start",
            rounds: 101,
            [.. programs.Select(program => (program.Key.ToString(), (Action)(() => program.Value.Start())))]
        );
}
