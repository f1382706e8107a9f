using System.Diagnostics;

namespace IocLink.Benchmarks;

/// <summary>Times contenders in turn, so that a machine's drift meets them all alike.</summary>
internal static class Race
{
    /// <summary>Prints the first contender's median against each other's. One round before the others warms everything up.</summary>
    public static void Run(string title, int rounds, params (string Name, Action Run)[] contenders)
    {
        var times = contenders.Select(_ => new List<double>()).ToArray();
        for (var round = 0; round <= rounds; round++)
        {
            // Nobody always goes first.
            foreach (var index in Enumerable.Range(round, contenders.Length).Select(turn => turn % contenders.Length))
            {
                var start = Stopwatch.GetTimestamp();
                contenders[index].Run();
                times[index].AddRange(round > 0 ? [Stopwatch.GetElapsedTime(start).TotalMilliseconds] : []);
            }
        }

        string Spread(int index) => $"{Median(times[index]):N0} ms, {times[index].Min():N0} to {times[index].Max():N0}";
        Console.WriteLine($"{title}: {contenders[0].Name} {Spread(0)}");
        for (var index = 1; index < contenders.Length; index++)
        {
            var ratios = times[0].Zip(times[index], (own, other) => own / other).Order().ToList();
            var middleHalf = $"{ratios[rounds / 4]:0.00} to {ratios[^(rounds / 4 + 1)]:0.00}";
            Console.WriteLine(
                $"  {Median(times[0]) / Median(times[index]):0.00} against {contenders[index].Name} ({Spread(index)}); {middleHalf} in the middle half of the rounds"
            );
        }
    }

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? (sorted[sorted.Count / 2] + sorted[(sorted.Count - 1) / 2]) / 2 : 0;
}
