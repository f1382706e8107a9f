using System.Text.RegularExpressions;
using IocLink.Linking.Lexing;

namespace IocLink.Linking.Showing;

/// <summary>The names in an app's own code. It errs towards saying that the code can name a type.</summary>
internal sealed class Vocabulary
{
    private static readonly Regex MarkupToken = new(@"\w+|[.=]");
    private static readonly HashSet<string> TypeKeywords = ["class", "struct", "interface", "enum", "record"];

    private readonly HashSet<string> _words = [];
    private readonly HashSet<string> _unqualified = [];
    private readonly HashSet<string> _qualified = [];
    private readonly HashSet<string> _aliases = [];
    private readonly HashSet<string> _ownTypes = [];

    public Vocabulary(IEnumerable<string> files, IReadOnlyList<string> symbols, string rootNamespace)
    {
        foreach (var file in files.Where(File.Exists))
        {
            var text = File.ReadAllText(file);
            if (file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
            {
                var lexer = new CSharpTokens(text, symbols) { KeepsInterpolations = true };
                Add([.. lexer.ReadAll().Select(token => token.Text)]);
                continue;
            }

            // Markup gets its namespace from its project and its folders, and its class from its file.
            Add(TokensOfMarkup(text));
            _words.UnionWith(TokensOfMarkup($"{rootNamespace} {file}"));
            Add(["class", Path.GetFileNameWithoutExtension(file)]);
        }
    }

    public bool Has(string word) => _words.Contains(word);

    public bool Declares(string typeName) => _ownTypes.Contains(typeName);

    /// <summary>Whether the code could mean a type of that namespace, or be ambiguous because of it.</summary>
    public bool CanName(string space, string name)
    {
        const string Suffix = "Attribute";
        var isAttribute = name.EndsWith(Suffix, StringComparison.Ordinal);
        return CanSpell(space, name) || (isAttribute && CanSpell(space, name.Substring(0, name.Length - Suffix.Length)));
    }

    /// <summary>Whether the code has the name by itself, at a place that may be inside the namespace or import it.</summary>
    public bool HasUnqualified(string space, string name) => _unqualified.Contains(name) && CanReach(space);

    public bool CanReach(string space) => space.Length == 0 || space.Split('.').All(_words.Contains);

    private static List<string> TokensOfMarkup(string text) => [.. MarkupToken.Matches(text).Cast<Match>().Select(match => match.Value)];

    private bool CanSpell(string space, string name)
    {
        var qualifiers = _aliases.Append(space.Substring(space.LastIndexOf('.') + 1));
        return HasUnqualified(space, name) || (CanReach(space) && qualifiers.Any(qualifier => _qualified.Contains($"{qualifier}.{name}")));
    }

    private void Add(List<string> tokens)
    {
        for (var i = 0; i < tokens.Count; i++)
        {
            var word = At(i);
            _words.Add(word);

            // Two dots are a range or a spread.
            if (At(i - 1) == "." && At(i - 2) != ".")
            {
                _qualified.Add($"{At(i - 2)}.{word}");
                continue;
            }

            _unqualified.Add(word);
            if (At(i - 1) == "using" && At(i + 1) == "=")
            {
                _aliases.Add(word);
            }

            if (TypeKeywords.Contains(At(i - 1)))
            {
                _ownTypes.Add(word);
            }
        }

        string At(int index) => index >= 0 && index < tokens.Count ? tokens[index].TrimStart('@') : "";
    }
}
