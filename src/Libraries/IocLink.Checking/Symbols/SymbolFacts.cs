using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>Who, outside its assembly, can use a symbol.</summary>
public enum Reach
{
    Nobody,
    Heirs,
    Everyone,
}

public static class SymbolFacts
{
    public static Reach Reach(this ISymbol symbol) =>
        symbol.DeclaredAccessibility switch
        {
            Accessibility.Public => Symbols.Reach.Everyone,
            Accessibility.Protected or Accessibility.ProtectedOrInternal => Symbols.Reach.Heirs,
            _ => Symbols.Reach.Nobody,
        };

    public static bool IsDispatched(this ISymbol member) => member.IsVirtual || member.IsAbstract || member.IsOverride;

    public static bool IsOpenToOverride(this ISymbol member) => member.IsDispatched() && !member.IsSealed;

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this INamedTypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    public static IEnumerable<IMethodSymbol> SelfAndOverridden(this IMethodSymbol method)
    {
        for (var current = method; current is not null; current = current.OverriddenMethod)
        {
            yield return current;
        }
    }

    /// <summary>The name that the runtime looks up, such as <c>Shop.Cart`1+Line</c>.</summary>
    public static string FullMetadataName(this INamedTypeSymbol type) =>
        type.ContainingType is { } outer
            ? $"{outer.FullMetadataName()}+{type.MetadataName}"
            : Qualify(type.ContainingNamespace, type.MetadataName);

    /// <summary>Attributes are matched by name, because older frameworks get many of them from private copies.</summary>
    public static IEnumerable<AttributeData> Attributes(this ISymbol symbol, string name) => symbol.GetAttributes().Named(name);

    public static IEnumerable<AttributeData> Named(this IEnumerable<AttributeData> attributes, string name) =>
        attributes.Where(attribute =>
            attribute.AttributeClass?.Name is { } actual
            && actual.Length == name.Length + nameof(Attribute).Length
            && actual.StartsWith(name, StringComparison.Ordinal)
        );

    public static bool Has(this ISymbol symbol, string attribute) => symbol.Attributes(attribute).Any();

    private static string Qualify(INamespaceSymbol? space, string name) =>
        space is null or { IsGlobalNamespace: true } ? name : Qualify(space.ContainingNamespace, $"{space.Name}.{name}");
}
