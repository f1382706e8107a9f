using System.Net;
using System.Text.RegularExpressions;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Drafting;

/// <summary>Writes .env.example from a schema alone, so that it can hold no real value.</summary>
public static class ExampleFile
{
    public const string FileName = ".env.example";

    /// <summary>In a [Runtime] or hosted schema, a nested class is listed by its members. Elsewhere it is one line, for JSON.</summary>
    public static string Of(SchemaReport report) => Of(report.Variables.SelectMany(variable => PartsOrSelf(variable, report)));

    public static string Of(IEnumerable<Variable> variables) =>
        "# Written by `ioclink env example`. Copy what you need to .env.local.\n"
        + string.Concat(variables.Where(variable => !variable.IsPreset || variable.Need == "required").Select(Entry));

    /// <summary>The first line on which two texts differ, or 0. Line ends do not count, since a checkout may change them.</summary>
    public static int FirstDifference(string actual, string expected)
    {
        var actualLines = actual.Replace("\r\n", "\n").Split('\n');
        var expectedLines = expected.Split('\n');
        if (actualLines.SequenceEqual(expectedLines))
        {
            return 0;
        }

        return 1 + actualLines.Zip(expectedLines, string.Equals).TakeWhile(isSame => isSame).Count();
    }

    private static List<Variable> PartsOrSelf(Variable variable, SchemaReport report)
    {
        var parts = report.Parts.Where(part => part.Name.StartsWith(variable.Key + EnvEntry.Separator, StringComparison.Ordinal)).ToList();
        return report.HasRuntimeMode && parts.Count > 0 ? parts : [variable];
    }

    private static string Entry(Variable variable)
    {
        var comments = Comment(SummaryOf(variable)) + Comment(ExpectationOf(variable));
        return $"\n{comments}{variable.Name}={Quote(variable.Default)}\n";
    }

    private static string SummaryOf(Variable variable)
    {
        var xml = Regex.Match(variable.Docs, "<summary>(.*?)</summary>", RegexOptions.Singleline).Groups[1].Value;

        // A <see> leaves its target, and any other tag nothing.
        return WebUtility.HtmlDecode(Regex.Replace(xml, @"<(?:see \w+=""([^""]*)""\s*/|[^>]*)>", "$1"));
    }

    private static string ExpectationOf(Variable variable)
    {
        var expectation = $"Expects {variable.Expected}; {variable.Need}";
        if (variable.IsSecret)
        {
            return $"{expectation}; secret.";
        }

        return variable.Form == ValueForm.Runtime ? $"{expectation}; read at start-up." : $"{expectation}.";
    }

    private static string Comment(string text)
    {
        var line = Regex.Replace(text, @"\s+", " ").Trim();
        return line.Length > 0 ? $"# {line}\n" : "";
    }

    private static string Quote(string value)
    {
        if (Regex.IsMatch(value, @"\A[\w.:/@,+=-]*\z"))
        {
            return value;
        }

        if (value.IndexOfAny(['\'', '\r']) < 0)
        {
            return $"'{value}'";
        }

        var escaped = value.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("$", "\\$").Replace("\r\n", "\\r\\n");
        return $"\"{escaped}\"";
    }
}
