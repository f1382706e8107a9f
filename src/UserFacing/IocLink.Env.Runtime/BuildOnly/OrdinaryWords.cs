using System.Linq;
using System.Text.RegularExpressions;

namespace IocLink.Generated;

/// <summary>Recognises a value that any program may hold by chance, such as <c>Authentication</c> or <c>same-origin</c>.</summary>
public static class OrdinaryWords
{
    private const int LongestText = 60;
    private const int LongestWord = 20;
    private const int MostJoinedWords = 2;
    private const int MostWordsInName = 3;

    /// <summary>A host, a path, or anything with a digit is particular to one system, and so is never ordinary.</summary>
    public static bool Are(string text)
    {
        if (text.Length > LongestText || !text.All(c => char.IsLetter(c) || c is ' ' or '-' or '_' or '.'))
        {
            return false;
        }

        // Namespaces and type names have capitals, which host names lack.
        if (text.Contains("."))
        {
            return text.Split('.').All(part => part.Length > 0 && char.IsUpper(part[0]) && IsName(part));
        }

        return text.Split(' ').All(IsNameOrPair);
    }

    private static bool IsNameOrPair(string text)
    {
        var parts = text.Split('-', '_');
        return parts.Length <= MostJoinedWords && parts.All(IsName);
    }

    /// <summary>A word, or a few in camel case.</summary>
    private static bool IsName(string text)
    {
        var words = Regex.Split(text, @"(?<=\p{Ll})(?=\p{Lu})");
        return words.Length <= MostWordsInName && words.All(IsWord);
    }

    private static bool IsWord(string word) => word.Length <= LongestWord && (word.Skip(1).All(char.IsLower) || word.All(char.IsUpper));
}
