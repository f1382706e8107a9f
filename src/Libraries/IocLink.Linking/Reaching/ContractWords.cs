using IocLink.Linking.Lexing;

namespace IocLink.Linking.Reaching;

/// <summary>
/// The words of one module's abstract files. This is no parser: it may take a module for used when it is not, but never
/// misses a type that code names.
/// </summary>
internal sealed class ContractWords
{
    private const string AttributeSuffix = "Attribute";

    private static readonly HashSet<string> TypeKeywords = ["class", "struct", "interface", "enum", "record"];

    /// <summary>All of them, which tell the other contracts that this one mentions.</summary>
    public HashSet<string> Words { get; } = [];

    /// <summary>The names by which code can refer to the module's types.</summary>
    public HashSet<string> TypeNames { get; } = [];

    /// <summary>Whether code can use it by a name that is not listed: through an extension member, or a delegate.</summary>
    public bool HasOtherNames { get; private set; }

    /// <summary>The identifiers and keywords of a file, in order. In C#, comments and text are left out.</summary>
    public static IEnumerable<string> In(string file)
    {
        if (!file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
        {
            return InMarkup(file);
        }

        var tokens = new CSharpTokens(File.ReadAllText(file), []) { KeepsInterpolations = true, KeepsInactiveRegions = true }.ReadAll();
        return tokens.Select(token => token.Text.TrimStart('@')).Where(text => text.Length > 0 && IsWordCharacter(text[0]));
    }

    private static IEnumerable<string> InMarkup(string file)
    {
        foreach (var line in File.ReadLines(file).Where(line => !IsComment(line)))
        {
            var start = 0;
            for (var end = 0; end <= line.Length; end++)
            {
                if (end < line.Length && IsWordCharacter(line[end]))
                {
                    continue;
                }

                if (end > start)
                {
                    yield return line.Substring(start, end - start);
                }

                start = end + 1;
            }
        }
    }

    public void Add(string file)
    {
        var previous = "";
        foreach (var word in In(file))
        {
            Words.Add(word);
            HasOtherNames |= word is "this" or "extension" or "delegate";

            // A constraint also ends in class or struct, and another may follow it.
            if (TypeKeywords.Contains(previous) && !TypeKeywords.Contains(word) && !IsAfterConstraint(word))
            {
                AddTypeName(word);
            }

            previous = word;
        }
    }

    private static bool IsAfterConstraint(string word) => word is "where" or "new" or "public" or "protected" or "throw";

    // In Razor, such a line may be markup with code in it.
    private static bool IsComment(string line) => line.TrimStart().StartsWith("//", StringComparison.Ordinal) && line.IndexOf('@') < 0;

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c == '_';

    private void AddTypeName(string name)
    {
        TypeNames.Add(name);
        if (name.EndsWith(AttributeSuffix, StringComparison.Ordinal))
        {
            TypeNames.Add(name.Substring(0, name.Length - AttributeSuffix.Length));
        }
    }
}
