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
    private readonly List<MemberDeclarationSyntax> _clientSchemas = [];
    private readonly List<MemberDeclarationSyntax> _serverSchemas = [];

    public SchemaCopy(Compilation compilation, IReadOnlyList<SyntaxTree> trees, IEnumerable<INamedTypeSymbol> schemas)
    {
        _compilation = compilation;
        _trees = trees;
        _types = [.. trees.SelectMany(SourceEditor.TopLevelTypes)];
        _mentions = _types.SelectMany(Mentioned, (type, other) => (type, other)).ToLookup(pair => pair.type, pair => pair.other);
        foreach (var schema in schemas)
        {
            var side = SchemaClasses.IsClient(schema) ? _clientSchemas : _serverSchemas;
            side.AddRange(BorrowedTypes.DeclarationsOf(schema));
        }
    }

    /// <summary>A client class that cannot be compiled without a server class.</summary>
    public MemberDeclarationSyntax? Entangled => _clientSchemas.FirstOrDefault(NeedsServer);

    public IEnumerable<SourceFile> Write(ServerValues server, TypeNames names)
    {
        var hasServer = server is ServerValues.Present or ServerValues.Deferred;
        var dropped = new HashSet<MemberDeclarationSyntax>();
        if (!hasServer)
        {
            dropped.UnionWith(_types.Where(NeedsServer));
        }

        // What only the server's classes use, such as an enum, tells about the server too.
        if (server == ServerValues.Absent)
        {
            dropped.UnionWith(Closure(_serverSchemas).Except(Closure(_clientSchemas)));
        }

        return _trees.Select((tree, index) => new SourceFile($"Schema{index}.g.cs", Copy(tree, dropped, names, isWhole: hasServer)));
    }

    private bool NeedsServer(MemberDeclarationSyntax type) => Closure([type]).Overlaps(_serverSchemas);

    private IEnumerable<MemberDeclarationSyntax> Mentioned(MemberDeclarationSyntax type)
    {
        var model = _compilation.GetSemanticModel(type.SyntaxTree);
        var named = type.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => model.GetSymbolInfo(name).Symbol);

        // Its own symbol leads to the other parts of a partial type.
        var symbols = named.Append(model.GetDeclaredSymbol(type)).OfType<ISymbol>();
        return symbols.SelectMany(BorrowedTypes.DeclarationsOf).Distinct();
    }

    private HashSet<MemberDeclarationSyntax> Closure(IEnumerable<MemberDeclarationSyntax> roots)
    {
        var found = new HashSet<MemberDeclarationSyntax>(roots);
        var pending = new Stack<MemberDeclarationSyntax>(found);
        while (pending.Count > 0)
        {
            foreach (var mentioned in _mentions[pending.Pop()])
            {
                if (found.Add(mentioned))
                {
                    pending.Push(mentioned);
                }
            }
        }

        return found;
    }

    private string Copy(SyntaxTree tree, HashSet<MemberDeclarationSyntax> dropped, TypeNames names, bool isWhole)
    {
        var editor = new SourceEditor(tree);
        var model = _compilation.GetSemanticModel(tree);
        foreach (var type in SourceEditor.TopLevelTypes(tree).Where(dropped.Contains))
        {
            editor.Remove(type);
        }

        if (!isWhole)
        {
            editor.RemoveComments();
        }

        var suppression = _compilation.GetTypeByMetadataName("System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute");
        var canSuppress = suppression?.DeclaredAccessibility == Accessibility.Public;
        foreach (var list in tree.GetRoot().DescendantNodes().OfType<AttributeListSyntax>())
        {
            EditAttributes(editor, model, list, canSuppress);
        }

        RenameClashingSchemas(editor, model, names);
        return editor.ToSource(_compilation.Options.NullableContextOptions, pointsToOriginal: isWhole);
    }

    /// <summary>Takes out IocLink's markers, and keeps the trimmer quiet about the rules that remain.</summary>
    private static void EditAttributes(SourceEditor editor, SemanticModel model, AttributeListSyntax list, bool canSuppress)
    {
        var markers = list.Attributes.Where(attribute => IsMarker(attribute, model)).ToList();
        if (markers.Count == list.Attributes.Count)
        {
            editor.Blank(list.Span);
            return;
        }

        if (canSuppress && list.Parent is PropertyDeclarationSyntax)
        {
            editor.Replace(list.OpenBracketToken.Span, TrimSafe + "[");
        }

        // A list may end in a comma, so each attribute can take the one after it along.
        foreach (var marker in markers)
        {
            var index = list.Attributes.IndexOf(marker);
            var end = index < list.Attributes.SeparatorCount ? list.Attributes.GetSeparator(index).Span.End : marker.Span.End;
            editor.Blank(TextSpan.FromBounds(marker.SpanStart, end));
        }
    }

    private static bool IsMarker(AttributeSyntax attribute, SemanticModel model) =>
        model.GetSymbolInfo(attribute).Symbol is { } constructor && constructor.ContainingType.IsOurs();

    private static void RenameClashingSchemas(SourceEditor editor, SemanticModel model, TypeNames names)
    {
        foreach (var token in model.SyntaxTree.GetRoot().DescendantTokens())
        {
            var newName = names.NewNameOf(SymbolNamedBy(token, model));

            // Keywords, braces and aliases lead to the type too, but do not spell its name.
            if (newName is not null && newName.StartsWith(token.ValueText + "Schema", StringComparison.Ordinal))
            {
                editor.Replace(token.Span, newName);
            }
        }
    }

    private static ISymbol? SymbolNamedBy(SyntaxToken token, SemanticModel model)
    {
        var symbol = token.Parent switch
        {
            SimpleNameSyntax name => model.GetSymbolInfo(name).Symbol,
            TypeDeclarationSyntax or ConstructorDeclarationSyntax => model.GetDeclaredSymbol(token.Parent),
            _ => null,
        };
        return symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol;
    }
}
