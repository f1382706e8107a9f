namespace IocLink.Benchmarks;

/// <summary>What one contender took in each round.</summary>
internal sealed record Times(string Name, IReadOnlyList<double> Rounds)
{
    public double Median => MedianOf(Rounds);

    /// <summary>The median of the rounds' ratios, and their middle half: with fewer than four rounds, all of them.</summary>
    public string RatioTo(Times peer)
    {
        var ratios = Rounds.Zip(peer.Rounds, (own, other) => own / other).Order().ToList();
        var quarter = ratios.Count / 4;
        return $"{MedianOf(ratios):0.00} ({ratios[quarter]:0.00}–{ratios[^(quarter + 1)]:0.00})";
    }

    private static double MedianOf(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[sorted.Count / 2] + sorted[(sorted.Count - 1) / 2]) / 2;
    }
}
