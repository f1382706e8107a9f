using Microsoft.CodeAnalysis.Text;

namespace IocLink.Cli.Adopting;

internal static class Lines
{
    /// <summary>Removes a span, with its lines if it has them to itself, and with a blank line that would be left over.</summary>
    public static string Cut(string text, TextSpan span)
    {
        var lines = SourceText.From(text).Lines;
        var first = lines.IndexOf(span.Start);
        var last = lines.IndexOf(span.End);
        if (!string.IsNullOrWhiteSpace(text[lines[first].Start..span.Start] + text[span.End..lines[last].End]))
        {
            return text.Remove(span.Start, span.Length);
        }

        var above = first > 0 ? lines[first - 1].ToString().Trim() : null;
        var hasNext = last + 1 < lines.Count && lines[last + 1].SpanIncludingLineBreak.Length > 0;
        var below = hasNext ? lines[last + 1].ToString().Trim() : null;
        if (below == "" && above is null or "" or "{")
        {
            last++;
        }
        else if (above == "" && below is null or "}")
        {
            first--;
        }

        return text[..lines[first].Start] + text[lines[last].EndIncludingLineBreak..];
    }
}
