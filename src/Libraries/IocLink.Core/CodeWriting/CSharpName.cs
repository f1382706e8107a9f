using System.Text;

namespace IocLink.Core.CodeWriting;

/// <summary>Makes identifiers from the names of variables, files and keys.</summary>
public static class CSharpName
{
    /// <summary>Every keyword is in lower case, so this needs no list of them.</summary>
    public static string Escape(string identifier) => identifier.All(c => char.IsLower(c) || c == '_') ? "@" + identifier : identifier;

    /// <summary><c>DB_POOL_SIZE</c>, <c>db-pool-size</c> and <c>dbPoolSize</c> all give <c>DbPoolSize</c>; <c>404</c> gives <c>_404</c>.</summary>
    public static string Pascal(string text)
    {
        var name = new StringBuilder();
        foreach (
            var word in string.Concat(text.Normalize().Select(c => char.IsLetterOrDigit(c) ? c : ' '))
                .Split([' '], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            name.Append(char.ToUpperInvariant(word[0]))
                .Append(word.Any(char.IsLower) ? word.Substring(1) : word.Substring(1).ToLowerInvariant());
        }

        return name.Length == 0 || char.IsDigit(name[0]) ? "_" + name : name.ToString();
    }
}
