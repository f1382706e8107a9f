using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Spells the names of one declaration for the abstract file, and notes the types and usings that they need.</summary>
internal sealed class Names(Writing writing, ISymbol owner, SemanticModel model)
{
    private static readonly SymbolDisplayFormat Full = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    public void Note(ITypeSymbol? type, SyntaxNode where) =>
        writing.Mentions.AddRange(type.Parts().Select(part => new Mention(writing.Variant, part, owner, where.GetLocation().ToPlace())));

    /// <summary>A type that the source does not name in a way that can be copied.</summary>
    public string Spell(ITypeSymbol type, SyntaxNode where)
    {
        Note(type, where);
        return FullName(type);
    }

    /// <summary>What to write instead of the name's identifier, or null if it can stay.</summary>
    public string? Replacement(SimpleNameSyntax name)
    {
        if (
            name is IdentifierNameSyntax { IsVar: true }
            || name.Parent is NameColonSyntax
            || IsAliasOf(name)
            || SymbolOf(name) is not { } symbol
        )
        {
            return null;
        }

        if (!HasQualifier(name) && model.GetAliasInfo(name) is { } alias)
        {
            Note(alias.Target as ITypeSymbol, name);
            return FullName(alias.Target);
        }

        Note(symbol as INamedTypeSymbol, name);
        if (symbol is IMethodSymbol { MethodKind: MethodKind.ReducedExtension } || symbol.ContainingType is { IsExtension: true })
        {
            Note(symbol.TopLevelType(), name);
            Import(symbol.ContainingNamespace);
            return null;
        }

        return HasQualifier(name) || name.Parent is NameEqualsSyntax ? null : Qualifier(symbol, name) + name.Identifier.Text;
    }

    public void Import(INamespaceSymbol space)
    {
        var name = space.ToDisplayString();
        var home = owner.ContainingNamespace.ToDisplayString() + ".";
        if (!space.IsGlobalNamespace && !home.StartsWith(name + ".", StringComparison.Ordinal))
        {
            writing.Usings.Add(name);
        }
    }

    private static bool IsAliasOf(SimpleNameSyntax name) => name.Parent is AliasQualifiedNameSyntax aliased && aliased.Alias == name;

    private static bool HasQualifier(SimpleNameSyntax name) =>
        name.Parent switch
        {
            QualifiedNameSyntax qualified => qualified.Right == name,
            MemberAccessExpressionSyntax access => access.Name == name,
            NameMemberCrefSyntax member => member.Parent is QualifiedCrefSyntax,
            _ => name.Parent is MemberBindingExpressionSyntax or AliasQualifiedNameSyntax,
        };

    private ISymbol? SymbolOf(SimpleNameSyntax name)
    {
        var info = model.GetSymbolInfo(name);
        var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
        return symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } attribute ? attribute.ContainingType : symbol;
    }

    private string FullName(ISymbol symbol) =>
        symbol.ToDisplayString(writing.Qualifies ? Full : Full.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted));

    private string Qualifier(ISymbol symbol, SimpleNameSyntax name)
    {
        // nint and the like are written as names, but are keywords.
        var written = name.Identifier.ValueText;
        if (symbol.Name != written && symbol.Name != written + nameof(Attribute))
        {
            return "";
        }

        if (symbol is INamedTypeSymbol { ContainingType: null } or INamespaceSymbol)
        {
            return NamespaceQualifier(symbol);
        }

        var isImportable = symbol is INamedTypeSymbol or { IsStatic: true, Kind: not SymbolKind.Local };
        var isImported = isImportable && symbol.ContainingType is { } container && !IsInScope(container, name);
        return isImported ? Spell(symbol.ContainingType!, name) + "." : "";
    }

    private string NamespaceQualifier(ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        if (writing.Qualifies)
        {
            return space.IsGlobalNamespace ? "global::" : FullName(space) + ".";
        }

        Import(space);
        return "";
    }

    /// <summary>If not, its member came by <c>using static</c>.</summary>
    private bool IsInScope(INamedTypeSymbol container, SyntaxNode name)
    {
        var around = name.Ancestors().OfType<BaseTypeDeclarationSyntax>().Select(node => model.GetDeclaredSymbol(node)!);
        var inherited = around.SelectMany(type => type.SelfAndBases().Concat(type.AllInterfaces));
        return inherited.Any(type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, container.OriginalDefinition));
    }
}
