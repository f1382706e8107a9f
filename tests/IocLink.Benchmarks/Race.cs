using System.Diagnostics;

namespace IocLink.Benchmarks;

/// <summary>Times contenders in turn, so that a machine's drift meets them all alike.</summary>
internal static class Race
{
    /// <returns>Milliseconds.</returns>
    public static List<Times> Run(string title, int rounds, params (string Name, Action Run)[] contenders)
    {
        Progress.Say($"{title}: {rounds} round(s)");
        var times = contenders.Select(_ => new List<double>()).ToArray();
        for (var round = 0; round < rounds; round++)
        {
            // Nobody always goes first.
            foreach (var index in Enumerable.Range(round, contenders.Length).Select(turn => turn % contenders.Length))
            {
                var start = Stopwatch.GetTimestamp();
                contenders[index].Run();
                times[index].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        return [.. contenders.Select((contender, index) => new Times(contender.Name, times[index]))];
    }
}
