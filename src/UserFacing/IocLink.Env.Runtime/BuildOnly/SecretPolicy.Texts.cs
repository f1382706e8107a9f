using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace IocLink.Generated;

// Which texts identify a secret, and how a build masks them.
public static partial class SecretPolicy
{
    public const int ShortestSearchable = 8;

    private const int FewestDifferentCharacters = 4;
    private const int LongestWord = 12;
    private const int ShortestKeyLine = 32;
    private const int LongestCommonplace = 63;

    private static readonly string[] Commonplaces = ["localhost", "127.0.0.1", "0.0.0.0", "application/", "text/", "image/", "font/"];

    /// <summary>The value, its passwords and the lines of a key, as far as each can be searched for without false alarms.</summary>
    public static IEnumerable<string> SearchablePartsOf(string value)
    {
        var keyLines = value.Split('\n').Select(line => line.Trim()).Where(IsKeyLine);
        var parts = PasswordsIn(value).Concat(keyLines).Prepend(value.Trim());
        return parts.Where(IsDistinctive).Distinct();
    }

    /// <summary>
    /// Masks secrets in what a loader said. Unlike <see cref="Scrub"/> it goes by exact spellings and passes over very short values,
    /// since most of these secrets are guessed from names in the process.
    /// </summary>
    /// <param name="message">The loader's message.</param>
    /// <param name="secrets">The values.</param>
    /// <param name="spellingsOf">The ways in which a loader may have written a text.</param>
    public static string ScrubLoaderMessage(string message, IEnumerable<string> secrets, Func<string, IEnumerable<string>> spellingsOf)
    {
        var parts = secrets.Where(secret => secret.Length >= ShortestTelling).SelectMany(WholeAndPartsOf);
        foreach (var text in parts.SelectMany(spellingsOf).OrderByDescending(text => text.Length))
        {
            message = message.Replace(text, Mask);
        }

        return message;
    }

    /// <summary>Masks secrets in a message that quotes an exception, and may have put it on one line.</summary>
    public static string ScrubFailure(string message, IEnumerable<string> secrets)
    {
        var texts = secrets.SelectMany(WholeAndPartsOf).SelectMany(TextsToScrub).ToList();
        var onOneLine = texts.Select(text => text.Replace("\r", "").Replace('\n', ' '));
        return Scrub(message, texts.Union(onOneLine));
    }

    private static IEnumerable<string> WholeAndPartsOf(string secret) => SearchablePartsOf(secret).Append(secret);

    private static bool IsKeyLine(string line) =>
        line.Length >= ShortestKeyLine && !line.StartsWith("-----", StringComparison.Ordinal) && !line.Contains(" ");

    /// <summary>Tells a text that identifies itself from one that any program holds by chance.</summary>
    private static bool IsDistinctive(string text)
    {
        if (text.Length < ShortestSearchable)
        {
            return false;
        }

        if (text.Distinct().Take(FewestDifferentCharacters).Count() < FewestDifferentCharacters)
        {
            return false;
        }

        if (text.Length <= LongestWord && (LooksLikeAWord(text) || LooksLikeANumber(text)))
        {
            return false;
        }

        return !IsLoopbackOrMediaType(text);
    }

    private static bool LooksLikeAWord(string text)
    {
        if (char.IsDigit(text[0]))
        {
            return false;
        }

        return text.Skip(1).All(char.IsLower) || text.All(char.IsUpper);
    }

    private static bool LooksLikeANumber(string text) => text.All(c => char.IsDigit(c) || c is '.' or ':' or '-');

    private static bool IsLoopbackOrMediaType(string text)
    {
        // Starting the regular expression engine would be noticed in every build.
        if (text.Length > LongestCommonplace || !Array.Exists(Commonplaces, text.Contains))
        {
            return false;
        }

        const string Loopback = @"(\w+://)?(localhost|127\.0\.0\.1|0\.0\.0\.0)(:\d+)?/?";
        const string MediaType = "(application|text|image|font)/[a-z+.-]+";
        return Regex.IsMatch(text, $@"\A({Loopback}|{MediaType})\z");
    }
}
