using DiffPlex;
using DiffPlex.Chunkers;

namespace IocLink.Cli.Extracting;

/// <summary>Joins what was written for each variant into one text, with <c>#if</c> around what they do not share.</summary>
/// <param name="symbols">For each variant, the symbols that the motherboard defines.</param>
/// <param name="preferred">The symbols that the user's own conditions test.</param>
internal sealed class VariantMerge(IReadOnlyList<HashSet<string>> symbols, IReadOnlyList<string> preferred)
{
    public string Join(IReadOnlyList<List<Piece>> variants)
    {
        var merged = new List<Entry>();
        for (var index = 0; index < variants.Count; index++)
        {
            merged = Merge(merged, variants[index], index);
        }

        var lines = new List<string>();
        var open = "";
        Piece? previous = null;
        foreach (var (piece, owners) in merged)
        {
            var condition = ConditionFor(owners);
            if (condition != open && open != "")
            {
                lines.Add("#endif");
            }

            if (previous is not null && NeedsBlankLine(previous, piece))
            {
                lines.Add("");
            }

            if (condition != open && condition != "")
            {
                lines.Add($"#if {condition}");
            }

            lines.Add(piece.Text);
            open = condition;
            previous = piece;
        }

        return string.Join("\n", lines) + (open == "" ? "\n" : "\n#endif\n");
    }

    private static bool NeedsBlankLine(Piece above, Piece below) =>
        (above.StandsApart || below.StandsApart) && !above.Text.EndsWith('{') && below.Text.Trim() != "}";

    private static List<Entry> Merge(List<Entry> merged, List<Piece> pieces, int index)
    {
        static string OneEachLine(IEnumerable<Piece> all) => string.Join("\n", all.Select(piece => piece.Text.ReplaceLineEndings("\0")));

        var diff = Differ.Instance.CreateDiffs(
            OneEachLine(merged.Select(entry => entry.Piece)),
            OneEachLine(pieces),
            false,
            false,
            LineChunker.Instance
        );
        var result = new List<Entry>();
        var position = 0;
        foreach (var block in diff.DiffBlocks)
        {
            result.AddRange(merged[position..block.DeleteStartA].Select(entry => entry.With(index)));
            result.AddRange(merged.GetRange(block.DeleteStartA, block.DeleteCountA));
            result.AddRange(pieces.GetRange(block.InsertStartB, block.InsertCountB).Select(piece => new Entry(piece, [index])));
            position = block.DeleteStartA + block.DeleteCountA;
        }

        return [.. result, .. merged[position..].Select(entry => entry.With(index))];
    }

    private string ConditionFor(int[] owners)
    {
        if (owners.Length == symbols.Count)
        {
            return "";
        }

        var telling = preferred.Concat(symbols.SelectMany(set => set).Order(StringComparer.Ordinal)).Distinct().Where(Varies).ToList();
        foreach (var symbol in telling)
        {
            if (Having(symbol, isDefined: true).SequenceEqual(owners))
            {
                return symbol;
            }

            if (Having(symbol, isDefined: false).SequenceEqual(owners))
            {
                return $"!{symbol}";
            }
        }

        var independent = telling.DistinctBy(symbol => string.Join(",", Having(symbol, symbols[0].Contains(symbol)))).ToList();
        var each = owners.Select(owner => independent.Select(symbol => symbols[owner].Contains(symbol) ? symbol : $"!{symbol}"));
        return string.Join(" || ", each.Select(terms => $"({string.Join(" && ", terms.DefaultIfEmpty("true"))})"));
    }

    private bool Varies(string symbol) => symbols.Select(set => set.Contains(symbol)).Distinct().Count() > 1;

    private IEnumerable<int> Having(string symbol, bool isDefined) =>
        Enumerable.Range(0, symbols.Count).Where(index => symbols[index].Contains(symbol) == isDefined);

    private sealed record Entry(Piece Piece, int[] Owners)
    {
        public Entry With(int owner) => this with { Owners = [.. Owners, owner] };
    }
}
