namespace IocLink.Core.CodeWriting;

/// <summary>Makes identifiers from the names of variables, files and keys.</summary>
public static class CSharpName
{
    /// <summary>Every keyword is in lower case, so this needs no list of them.</summary>
    public static string Escape(string identifier) => identifier.All(c => char.IsLower(c) || c == '_') ? "@" + identifier : identifier;

    /// <summary>
    /// <c>DB_POOL_SIZE</c>, <c>db-pool-size</c> and <c>dbPoolSize</c> all give <c>DbPoolSize</c>; <c>404</c> gives <c>_404</c>.
    /// </summary>
    public static string Pascal(string text)
    {
        var name = string.Concat(WordsOf(text).Select(Capitalize));
        if (name.Length == 0 || char.IsDigit(name[0]))
        {
            return "_" + name;
        }

        return name;
    }

    private static string[] WordsOf(string text)
    {
        var spaced = string.Concat(text.Normalize().Select(c => char.IsLetterOrDigit(c) ? c : ' '));
        return spaced.Split([' '], StringSplitOptions.RemoveEmptyEntries);
    }

    private static string Capitalize(string word)
    {
        var rest = word.Substring(1);
        var isAllCapitals = !word.Any(char.IsLower);
        if (isAllCapitals)
        {
            rest = rest.ToLowerInvariant();
        }

        return char.ToUpperInvariant(word[0]) + rest;
    }
}
