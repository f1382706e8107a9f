using IocLink.Linking.Lexing;

namespace IocLink.Linking.Declaring;

/// <summary>
/// Another assembly overrides a <c>protected internal</c> member as <c>protected</c>, which C# forbids within one assembly. The
/// skeleton is one assembly, so it gets copies of the sources in which such members are only <c>protected</c>.
/// </summary>
public static class ProtectedInternal
{
    private const string Internal = "internal";

    private static readonly HashSet<string> Modifiers =
    [
        "protected",
        Internal,
        "virtual",
        "abstract",
        "override",
        "sealed",
        "new",
        "unsafe",
        "async",
        "extern",
        "partial",
        "required",
    ];

    /// <summary>The text to compile in place of each source that needs a copy. It keeps the lines and columns of the original.</summary>
    /// <param name="abstractFiles">The paths of the abstract files.</param>
    /// <param name="otherFiles">The paths of the motherboard's own sources.</param>
    /// <param name="symbols">The preprocessor symbols.</param>
    /// <param name="read">Gives a file's text.</param>
    public static Dictionary<string, string> Rewrite(
        IReadOnlyList<string> abstractFiles,
        IEnumerable<string> otherFiles,
        IReadOnlyList<string> symbols,
        Func<string, string> read
    )
    {
        if (!abstractFiles.Any(file => read(file).Contains("protected")))
        {
            return [];
        }

        var members = abstractFiles.Concat(otherFiles).SelectMany(file => FindIn(file, read(file), symbols)).ToList();

        // An override alone belongs to a base class of a friend assembly, and must stay as it is.
        if (members.TrueForAll(member => member.IsOverride))
        {
            return [];
        }

        return members.GroupBy(member => member.File).ToDictionary(file => file.Key, file => Copy(file.Key, read(file.Key), file));
    }

    private static string Copy(string path, string source, IEnumerable<Member> members)
    {
        var text = source.ToCharArray();
        foreach (var member in members)
        {
            new string(' ', Internal.Length).CopyTo(0, text, member.PositionOfInternal, Internal.Length);
        }

        // A directive has no way to escape a quote or a line break.
        var canBeNamed = !path.Any(c => c == '"' || char.IsControl(c));
        return canBeNamed ? $"#line 1 \"{path}\"\n{new string(text)}" : new string(text);
    }

    private static IEnumerable<Member> FindIn(string file, string source, IReadOnlyList<string> symbols)
    {
        if (!source.Contains("protected") || !source.Contains(Internal))
        {
            yield break;
        }

        var run = new List<Token>();
        foreach (var token in new CSharpTokens(source, symbols).ReadAll())
        {
            if (Modifiers.Contains(token.Text))
            {
                run.Add(token);
                continue;
            }

            var words = run.ConvertAll(modifier => modifier.Text);
            if (words.Contains("protected") && words.Contains(Internal) && CanBeOverridden(words, token.Text))
            {
                yield return new Member(file, run[words.IndexOf(Internal)].Start, words.Contains("override"));
            }

            run.Clear();
        }
    }

    private static bool CanBeOverridden(List<string> modifiers, string next) =>
        next is "get" or "set" or "init"
        || (next is not ("class" or "record") && modifiers.Exists(word => word is "virtual" or "abstract" or "override"));

    private sealed record Member(string File, int PositionOfInternal, bool IsOverride);
}
