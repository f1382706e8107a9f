using IocLink.Linking.Lexing;

namespace IocLink.Linking.Giving;

/// <summary>Finds the top-level types that source files declare or forward.</summary>
public sealed class WrittenTypes
{
    private static readonly HashSet<string> TypeKeywords = ["class", "struct", "interface", "enum", "record"];

    private readonly List<string> _tokens;
    private readonly Stack<string> _namespaces = new([""]);
    private int _position;

    public WrittenTypes(string source, IEnumerable<string> symbols)
    {
        _tokens = new CSharpTokens(source, symbols).ReadAll().ConvertAll(token => token.Text);
        while (_position < _tokens.Count)
        {
            ReadNext();
        }
    }

    /// <summary>Metadata names.</summary>
    public HashSet<string> Declared { get; } = [];

    /// <summary>The simple names, without arity, in <c>TypeForwardedTo</c> attributes.</summary>
    public HashSet<string> Forwarded { get; } = [];

    private string Current => _position < _tokens.Count ? _tokens[_position] : "";

    /// <summary>Those of the wanted metadata names that the files declare or forward.</summary>
    public static IEnumerable<string> Among(IReadOnlyList<string> wanted, IEnumerable<string> files, IReadOnlyList<string> symbols)
    {
        var found = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var source in files.Where(File.Exists).Select(File.ReadAllText))
        {
            var written = new WrittenTypes(source, symbols);
            found.UnionWith(wanted.Where(name => written.Declared.Contains(name) || written.Forwarded.Contains(SimpleName(name))));
        }

        return found;
    }

    private static string SimpleName(string fullName) => fullName.Substring(fullName.LastIndexOf('.') + 1).Split('`')[0];

    private static bool IsName(string token) => token.Length > 0 && (token[0] == '@' || CSharpTokens.IsWordCharacter(token[0]));

    private string Take()
    {
        var token = Current;
        _position++;
        return token;
    }

    private void ReadNext()
    {
        var token = Take();
        switch (token)
        {
            case "namespace":
                ReadNamespace();
                break;
            case "}" when _namespaces.Count > 1:
                _namespaces.Pop();
                break;
            case "{":
                SkipGroup("{", "}");
                break;
            case "TypeForwardedTo" or "TypeForwardedToAttribute" when Current == "(":
                ReadForwarder();
                break;
            case "delegate" when Current is not ("*" or "{"):
                ReadDelegate();
                break;
            case var _ when TypeKeywords.Contains(token) && IsName(Current) && !TypeKeywords.Contains(Current):
                ReadType();
                break;
        }
    }

    private void ReadNamespace()
    {
        var name = _namespaces.Peek();
        while (Current is not ("{" or ";" or ""))
        {
            name += Take().TrimStart('@');
        }

        _position++;
        _namespaces.Push(name + ".");
    }

    private void ReadType()
    {
        var name = Take();
        Declare(name, Current == "<" ? ReadArity() : 0);
        SkipToBody();
    }

    // The name is the last word before the parameters. The return type may have brackets of each kind.
    private void ReadDelegate()
    {
        var name = "";
        var arity = 0;
        var hasReturnType = false;
        while (Current is not (";" or "" or "{") && !(Current == "(" && hasReturnType))
        {
            if (Current == "<")
            {
                arity = ReadArity();
                continue;
            }

            var token = Take();
            if (token == "(")
            {
                SkipGroup("(", ")");
            }

            if (token == "(" || (IsName(token) && token is not ("ref" or "readonly")))
            {
                hasReturnType = name.Length > 0;
                (name, arity) = (token, 0);
            }
        }

        if (hasReturnType)
        {
            Declare(name, arity);
        }

        SkipToBody();
    }

    private void ReadForwarder()
    {
        var name = "";
        while (Current is not (")" or "<" or ""))
        {
            name = Take();
        }

        Forwarded.Add(name.TrimStart('@'));
    }

    private void Declare(string name, int arity)
    {
        var suffix = arity == 0 ? "" : $"`{arity}";
        Declared.Add(_namespaces.Peek() + name.TrimStart('@') + suffix);
    }

    private int ReadArity()
    {
        _position++;
        var arity = 1;
        while (Current is not (">" or ""))
        {
            var token = Take();
            arity += token == "," ? 1 : 0;
            SkipIfOpened(token, "[", "]");
            SkipIfOpened(token, "<", ">");
        }

        _position++;
        return arity;
    }

    // Constraints repeat the keywords of declarations.
    private void SkipToBody()
    {
        while (Current is not ("{" or ";" or ""))
        {
            SkipIfOpened(Take(), "(", ")");
        }
    }

    private void SkipIfOpened(string token, string open, string close)
    {
        if (token == open)
        {
            SkipGroup(open, close);
        }
    }

    private void SkipGroup(string open, string close)
    {
        var depth = 1;
        while (depth > 0 && _position < _tokens.Count)
        {
            var token = Take();
            depth += token == open ? 1 : 0;
            depth -= token == close ? 1 : 0;
        }
    }
}
