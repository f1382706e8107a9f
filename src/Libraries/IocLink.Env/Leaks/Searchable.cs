using System.Text.RegularExpressions;
using IocLink.Generated;

namespace IocLink.Env.Leaks;

/// <summary>Tells values that identify themselves from those that any program holds by chance.</summary>
public static class Searchable
{
    public const int MinLength = 8;
    private const int LongestWord = 12;
    private const int ShortestKeyLine = 32;

    // Starting the regular expression engine would be noticed in every build.
    private static readonly string[] Commonplaces = ["localhost", "127.0.0.1", "0.0.0.0", "application/", "text/", "image/", "font/"];

    /// <summary>The value, its passwords and the lines of a key, as far as each can be searched for without false alarms.</summary>
    public static IEnumerable<string> PartsOf(string value)
    {
        var lines = value
            .Split('\n')
            .Select(line => line.Trim())
            .Where(line => line.Length >= ShortestKeyLine && !line.StartsWith("-----", StringComparison.Ordinal) && !line.Contains(" "));
        return EnvSecrets.PasswordsIn(value).Concat(lines).Prepend(value.Trim()).Where(IsDistinctive).Distinct();
    }

    public static bool IsDistinctive(string text) =>
        text.Length >= MinLength
        && text.Distinct().Take(4).Count() == 4
        && !(
            text.Length <= LongestWord
            && (text.Skip(1).All(char.IsLower) || text.All(char.IsUpper) || text.All(c => char.IsDigit(c) || c is '.' or ':' or '-'))
            && !(char.IsDigit(text[0]) && text.Any(char.IsLetter))
        )
        && !(text.Length < 64 && IsLoopbackOrMediaType(text));

    private static bool IsLoopbackOrMediaType(string text) =>
        Array.Exists(Commonplaces, text.Contains)
        && Regex.IsMatch(text, @"\A((\w+://)?(localhost|127\.0\.0\.1|0\.0\.0\.0)(:\d+)?/?|(application|text|image|font)/[a-z+.-]+)\z");
}
