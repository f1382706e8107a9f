using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;

namespace IocLink.Cli.Output;

/// <summary>A patch that keeps each line's own ending, which DiffPlex's renderer does not, so that <c>git apply</c> takes it.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <summary>The text of a file that does not exist is null.</summary>
    public static void Write(TextWriter output, string path, string? before, string? after)
    {
        output.Write($"--- {(before is null ? "/dev/null" : $"a/{path}")}\n");
        output.Write($"+++ {(after is null ? "/dev/null" : $"b/{path}")}\n");
        var diff = Differ.Instance.CreateDiffs(before ?? "", after ?? "", false, false, LineEndingsPreservingChunker.Instance);
        foreach (var hunk in Hunks(diff))
        {
            WriteHunk(output, diff, hunk);
        }
    }

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    private static List<List<DiffBlock>> Hunks(DiffResult diff)
    {
        var hunks = new List<List<DiffBlock>>();
        foreach (var block in diff.DiffBlocks)
        {
            if (hunks.Count == 0 || block.DeleteStartA - EndOf(hunks[^1][^1]) > 2 * Context)
            {
                hunks.Add([]);
            }

            hunks[^1].Add(block);
        }

        return hunks;
    }

    private static void WriteHunk(TextWriter output, DiffResult diff, List<DiffBlock> hunk)
    {
        var start = Math.Max(0, hunk[0].DeleteStartA - Context);
        var end = Math.Min(diff.PiecesOld.Count, EndOf(hunk[^1]) + Context);
        var newStart = start + hunk[0].InsertStartB - hunk[0].DeleteStartA;
        var growth = hunk.Sum(block => block.InsertCountB - block.DeleteCountA);
        output.Write($"@@ -{Range(start, end - start)} +{Range(newStart, end - start + growth)} @@\n");

        var position = start;
        foreach (var block in hunk)
        {
            WriteLines(output, ' ', diff.PiecesOld.Take(position..block.DeleteStartA));
            WriteLines(output, '-', diff.PiecesOld.Take(block.DeleteStartA..EndOf(block)));
            WriteLines(output, '+', diff.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB));
            position = EndOf(block);
        }

        WriteLines(output, ' ', diff.PiecesOld.Take(position..end));
    }

    private static string Range(int start, int count) => count == 0 ? $"{start},0" : $"{start + 1},{count}";

    private static void WriteLines(TextWriter output, char mark, IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            output.Write(line.EndsWith('\n') ? $"{mark}{line}" : $"{mark}{line}\n\\ No newline at end of file\n");
        }
    }
}
