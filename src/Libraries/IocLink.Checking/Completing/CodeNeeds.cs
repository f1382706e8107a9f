using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Completing;

/// <summary>What the code of a complete type needs in order to compile in a plugin.</summary>
internal sealed class CodeNeeds(INamedTypeSymbol type, Func<SyntaxTree, bool> isAbstract)
{
    public SortedSet<string> DeclaredTypes { get; } = new(StringComparer.Ordinal);

    public string? Obstacle { get; private set; }

    public bool IsOwn(ISymbol symbol) => SymbolEqualityComparer.Default.Equals(TopLevelTypeOf(symbol), type);

    public void NoteUnknown(string name) => Obstacle ??= $"it uses {name}, which only the motherboard's own compile has";

    /// <summary>For code whose meaning depends on the extensions or the settings of the project that compiles it.</summary>
    public void NoteUnportable(SyntaxNode code) => Obstacle ??= $"'{code}' could mean something else there";

    public void Note(ISymbol symbol)
    {
        if (TopLevelTypeOf(symbol) is not { IsAnonymousType: false } owner || IsOwn(symbol))
        {
            return;
        }

        if (!IsReachable(symbol))
        {
            Obstacle ??= $"it uses {symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)}, which is not public";
        }

        if (owner.DeclaringSyntaxReferences.Any(part => isAbstract(part.SyntaxTree)))
        {
            DeclaredTypes.Add(owner.FullMetadataName());
        }
    }

    private static bool IsReachable(ISymbol symbol)
    {
        if (symbol.DeclaredAccessibility != Accessibility.NotApplicable && symbol.Reach() == Reach.Nobody)
        {
            return false;
        }

        return symbol.ContainingType is null || IsReachable(symbol.ContainingType);
    }

    private static INamedTypeSymbol? TopLevelTypeOf(ISymbol symbol) =>
        symbol.ContainingType is { } outer ? TopLevelTypeOf(outer) : symbol.OriginalDefinition as INamedTypeSymbol;
}
