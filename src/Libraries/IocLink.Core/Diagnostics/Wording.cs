namespace IocLink.Core.Diagnostics;

/// <summary>Phrases that many messages share.</summary>
public static class Wording
{
    private const int LongestList = 12;
    private const int LongestComparedName = 200;
    private const int MostEdits = 3;
    private const int CharactersPerEdit = 3;

    /// <summary>"a", "a and b", "a, b and c"; a long list ends in "and 5 more".</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count > LongestList)
        {
            all = [.. all.Take(LongestList), $"{all.Count - LongestList} more"];
        }

        if (all.Count < 2)
        {
            return string.Concat(all);
        }

        var allButLast = string.Join(", ", all.Take(all.Count - 1));
        return $"{allButLast} and {all[all.Count - 1]}";
    }

    /// <summary>The candidate that <paramref name="name"/> is most likely a misspelling of, if any is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > LongestComparedName)
        {
            return null;
        }

        var tolerance = Math.Min(MostEdits, Math.Max(1, name.Length / CharactersPerEdit));
        var ofSimilarLength = candidates.Where(candidate => Math.Abs(candidate.Length - name.Length) <= tolerance);
        string? nearest = null;
        var nearestDistance = tolerance + 1;

        // Sorted, so that a tie comes out the same whatever order the candidates have.
        foreach (var candidate in ofSimilarLength.OrderBy(candidate => candidate, StringComparer.Ordinal))
        {
            var distance = EditDistance(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < nearestDistance)
            {
                nearest = candidate;
                nearestDistance = distance;
            }
        }

        return nearest;
    }

    // Swapping two neighbours counts as one edit, because it is one slip of the hand.
    private static int EditDistance(string left, string right)
    {
        var cost = new int[left.Length + 1, right.Length + 1];
        for (var i = 0; i <= left.Length; i++)
        {
            for (var j = 0; j <= right.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var substitution = cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                var insertionOrDeletion = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                cost[i, j] = Math.Min(substitution, insertionOrDeletion);
                var isSwap = i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1];
                if (isSwap)
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }
}
