using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>A type that the declaration of a member or type names.</summary>
internal sealed record Mention(Variant Variant, INamedTypeSymbol Type, ISymbol Owner, Place Place)
{
    public Standing Standing { get; } = Variant.StandingOf(Type);
}

/// <summary>Lines of an abstract file that are kept together, such as a member with its comment.</summary>
/// <param name="Text">Indented, and with no line end after it.</param>
/// <param name="StandsApart">Whether it wants blank lines around it.</param>
internal sealed record Piece(string Text, bool StandsApart = false);

/// <summary>The settings and the results of writing declarations for one variant.</summary>
internal sealed class Writing(Variant variant)
{
    private bool _isNullable = variant.Board.Compilation.Options.NullableContextOptions.AnnotationsEnabled();

    public Variant Variant => variant;

    /// <summary>Whether the file has the type of this key.</summary>
    public required Func<string, bool> IsDeclared { get; init; }

    public Func<ISymbol, bool> KeepsConstructor { get; init; } = _ => true;

    /// <summary>Full names, for when the usings of several files would make a short one ambiguous.</summary>
    public bool Qualifies { get; init; }

    public string Indent { get; init; } = "    ";

    public List<Piece> Pieces { get; } = [];

    public List<Mention> Mentions { get; } = [];

    public HashSet<string> Usings { get; } = [];

    public string ThrowNull => variant.Syntax.LanguageVersion >= LanguageVersion.CSharp8 ? "=> throw null!;" : "=> throw null;";

    public SemanticModel ModelOf(SyntaxNode node) => variant.Plugin.GetSemanticModel(node.SyntaxTree);

    public bool CanName(INamedTypeSymbol type) =>
        variant.StandingOf(type) switch
        {
            Standing.Seen => true,
            Standing.InPlugin => IsDeclared(type.TypeKey()),
            _ => false,
        };

    public void Add(IEnumerable<string> lines, int depth, bool standsApart = false)
    {
        var indent = string.Concat(Enumerable.Repeat(Indent, depth));
        var all = lines.SelectMany(line => line.Split('\n')).Select(line => line.Length == 0 ? "" : indent + line).ToList();
        Pieces.Add(new Piece(string.Join("\n", all), standsApart || all.Count > 1));
    }

    /// <summary>Makes what follows as nullable-aware as the node is in the plugin.</summary>
    public void MatchNullability(SyntaxNode node)
    {
        var isNullable = IsRestoredAt(node)
            ? variant.Plugin.Options.NullableContextOptions.AnnotationsEnabled()
            : ModelOf(node).GetNullableContext(node.SpanStart).AnnotationsEnabled();
        if (isNullable != _isNullable)
        {
            _isNullable = isNullable;
            Add([isNullable ? "#nullable enable" : "#nullable disable"], depth: 0, standsApart: true);
        }
    }

    // In generated code, such as Razor's, the semantic model takes "restore" for "disable". The compiler does not.
    private static bool IsRestoredAt(SyntaxNode node)
    {
        var last = node
            .SyntaxTree.GetRoot()
            .GetLastDirective(directive =>
                directive is NullableDirectiveTriviaSyntax { IsActive: true } && directive.SpanStart < node.SpanStart
            );
        return last is NullableDirectiveTriviaSyntax { SettingToken.Text: "restore", TargetToken.Text: not "warnings" };
    }
}
