using System.Net;
using System.Text.RegularExpressions;
using IocLink.Env.Schemas;

namespace IocLink.Env.Drafting;

/// <summary>Writes .env.example from a schema alone, so that it can hold no real value.</summary>
public static class ExampleFile
{
    public const string FileName = ".env.example";

    public static string Of(IEnumerable<Variable> variables) =>
        "# Written by `ioclink env example`. Copy what you need to .env.local.\n"
        + string.Concat(variables.Where(variable => !variable.IsPreset || variable.Need == "required").Select(Entry));

    /// <summary>The first line on which two texts differ, or 0. Line ends do not count, since a checkout may change them.</summary>
    public static int FirstDifference(string actual, string expected)
    {
        var (left, right) = (actual.Replace("\r\n", "\n").Split('\n'), expected.Split('\n'));
        return left.SequenceEqual(right) ? 0 : 1 + left.Zip(right, string.Equals).TakeWhile(isSame => isSame).Count();
    }

    private static string Entry(Variable variable)
    {
        var summary = Regex.Match(variable.Docs, "<summary>(.*?)</summary>", RegexOptions.Singleline).Groups[1].Value;
        var text = WebUtility.HtmlDecode(Regex.Replace(summary, @"<(?:see \w+=""([^""]*)""\s*/|[^>]*)>", "$1"));
        var binding =
            variable.IsSecret ? "; secret"
            : variable.Form == ValueForm.Runtime ? "; read at start-up"
            : "";
        var comments = new[] { text, $"Expects {variable.Expected}; {variable.Need}{binding}." }
            .Select(line => Regex.Replace(line, @"\s+", " ").Trim())
            .Where(line => line.Length > 0);
        return $"\n{string.Concat(comments.Select(line => $"# {line}\n"))}{variable.Name}={Quote(variable.Default)}\n";
    }

    private static string Quote(string value) =>
        Regex.IsMatch(value, @"\A[\w.:/@,+=-]*\z") ? value
        : value.IndexOfAny(['\'', '\r']) < 0 ? $"'{value}'"
        : $"\"{value.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("$", "\\$").Replace("\r\n", "\\r\\n")}\"";
}
