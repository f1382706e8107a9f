using IocLink.Env.Schemas;
using IocLink.Generators.Borrowing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Generators.Schemas;

/// <summary>Copies schema files for a compile that has no IocLink.Abstractions, and perhaps must not hear of the server.</summary>
internal sealed class SchemaCopy
{
    // The rules that reflect do so on the schema's properties and on collections, both of which the binder keeps.
    private const string TrimSafe = "[global::System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\")] ";

    private readonly Compilation _compilation;
    private readonly IReadOnlyList<SyntaxTree> _trees;
    private readonly ILookup<MemberDeclarationSyntax, MemberDeclarationSyntax> _mentions;
    private readonly List<MemberDeclarationSyntax> _types;
    private readonly ILookup<bool, MemberDeclarationSyntax> _schemasBySide;

    public SchemaCopy(Compilation compilation, IReadOnlyList<SyntaxTree> trees, IEnumerable<INamedTypeSymbol> schemas)
    {
        (_compilation, _trees) = (compilation, trees);
        _types = [.. trees.SelectMany(SourceEditor.TopLevelTypes)];
        _mentions = _types.SelectMany(Mentioned, (type, other) => (type, other)).ToLookup(pair => pair.type, pair => pair.other);
        _schemasBySide = schemas
            .SelectMany(BorrowedTypes.DeclarationsOf, (schema, type) => (schema, type))
            .ToLookup(pair => SchemaClasses.IsClient(pair.schema), pair => pair.type);
    }

    /// <summary>A client class that cannot be compiled without a server class.</summary>
    public MemberDeclarationSyntax? Entangled => _schemasBySide[true].FirstOrDefault(NeedsServer);

    public IEnumerable<SourceFile> Write(ServerValues server, TypeNames names)
    {
        // What only the server's classes use, such as an enum, tells about the server too.
        var serverOnly = server == ServerValues.Absent ? Closure(_schemasBySide[false]).Except(Closure(_schemasBySide[true])) : [];
        var hasServer = server is ServerValues.Present or ServerValues.Deferred;
        var dropped = new HashSet<MemberDeclarationSyntax>(hasServer ? [] : _types.Where(NeedsServer).Concat(serverOnly));
        return _trees.Select((tree, index) => new SourceFile($"Schema{index}.g.cs", Copy(tree, dropped, names, isWhole: hasServer)));
    }

    private bool NeedsServer(MemberDeclarationSyntax type) => Closure([type]).Overlaps(_schemasBySide[false]);

    private IEnumerable<MemberDeclarationSyntax> Mentioned(MemberDeclarationSyntax type)
    {
        var model = _compilation.GetSemanticModel(type.SyntaxTree);
        return type.DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Select(name => model.GetSymbolInfo(name).Symbol)
            .Append(model.GetDeclaredSymbol(type))
            .OfType<ISymbol>()
            .SelectMany(BorrowedTypes.DeclarationsOf)
            .Distinct();
    }

    private HashSet<MemberDeclarationSyntax> Closure(IEnumerable<MemberDeclarationSyntax> roots)
    {
        var found = new HashSet<MemberDeclarationSyntax>(roots);
        for (var pending = new Stack<MemberDeclarationSyntax>(found); pending.Count > 0; )
        {
            _mentions[pending.Pop()].Where(found.Add).ToList().ForEach(pending.Push);
        }

        return found;
    }

    private string Copy(SyntaxTree tree, HashSet<MemberDeclarationSyntax> dropped, TypeNames names, bool isWhole)
    {
        var (editor, model) = (new SourceEditor(tree), _compilation.GetSemanticModel(tree));
        SourceEditor.TopLevelTypes(tree).Where(dropped.Contains).ToList().ForEach(editor.Remove);
        if (!isWhole)
        {
            editor.RemoveComments();
        }

        var canSuppress =
            _compilation
                .GetTypeByMetadataName("System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute")
                ?.DeclaredAccessibility == Accessibility.Public;
        foreach (var list in tree.GetRoot().DescendantNodes().OfType<AttributeListSyntax>())
        {
            var kept = list.Attributes.Where(attribute => !model.GetSymbolInfo(attribute).Symbol?.ContainingType.IsOurs() ?? true).ToList();
            if (kept.Count == 0)
            {
                editor.Blank(list.Span);
                continue;
            }

            if (canSuppress && list.Parent is PropertyDeclarationSyntax)
            {
                editor.Replace(list.OpenBracketToken.Span, TrimSafe + "[");
            }

            // A list may end in a comma, so each attribute can take the one after it along.
            foreach (var index in Enumerable.Range(0, list.Attributes.Count).Where(index => !kept.Contains(list.Attributes[index])))
            {
                editor.Blank(
                    TextSpan.FromBounds(
                        list.Attributes[index].SpanStart,
                        index < list.Attributes.SeparatorCount
                            ? list.Attributes.GetSeparator(index).Span.End
                            : list.Attributes[index].Span.End
                    )
                );
            }
        }

        foreach (
            var token in tree.GetRoot()
                .DescendantTokens()
                .Where(token => token.Parent is SimpleNameSyntax or TypeDeclarationSyntax or ConstructorDeclarationSyntax)
        )
        {
            var symbol =
                token.Parent is SimpleNameSyntax ? model.GetSymbolInfo(token.Parent).Symbol : model.GetDeclaredSymbol(token.Parent!);
            if (
                names.NewNameOf(symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol) is { } name
                && name.StartsWith(token.ValueText + "Schema", StringComparison.Ordinal)
            )
            {
                editor.Replace(token.Span, name);
            }
        }

        return editor.ToSource(_compilation.Options.NullableContextOptions, pointsToOriginal: isWhole);
    }
}
