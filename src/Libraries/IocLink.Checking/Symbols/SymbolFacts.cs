using System.Collections.Immutable;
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

    /// <summary>Base classes, nearest first, and then all interfaces.</summary>
    internal static IEnumerable<INamedTypeSymbol> Ancestors(this INamedTypeSymbol type) =>
        type.SelfAndBases().Skip(1).Concat(type.AllInterfaces);

    internal static bool Is(this ISymbol symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    internal static bool Inherits(this INamedTypeSymbol type, INamedTypeSymbol ancestor) =>
        type.Ancestors().Any(candidate => candidate.OriginalDefinition.Is(ancestor.OriginalDefinition));

    /// <summary>Whether it implements the interface of that name, from any namespace.</summary>
    internal static bool Implements(this INamedTypeSymbol type, string name) => type.AllInterfaces.Any(ancestor => ancestor.Name == name);

    internal static IEnumerable<IFieldSymbol> InstanceFields(this ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);

    /// <summary>Empty for anything but a method or an indexer.</summary>
    internal static ImmutableArray<IParameterSymbol> Parameters(this ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol property => property.Parameters,
            _ => [],
        };

    internal static ISymbol? Overridden(this ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            IEventSymbol declaredEvent => declaredEvent.OverriddenEvent,
            _ => null,
        };

    /// <summary>The member that introduced what this one overrides, or else this one.</summary>
    internal static ISymbol Origin(this ISymbol member) => member.Overridden()?.Origin() ?? member;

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
        attributes.Where(attribute => IsNamed(attribute, name));

    public static bool Has(this ISymbol symbol, string attribute) => symbol.Attributes(attribute).Any();

    internal static bool HasOnSelfOrProperty(this IMethodSymbol method, string attribute) =>
        method.Has(attribute) || method.AssociatedSymbol?.Has(attribute) == true;

    internal static object? FirstArgument(this AttributeData attribute) => attribute.ConstructorArguments.FirstOrDefault().Value;

    /// <summary>Null for code without annotations, which promises nothing.</summary>
    internal static bool? IsNullable(this ITypeSymbol type) =>
        type.NullableAnnotation == NullableAnnotation.None ? null : type.NullableAnnotation == NullableAnnotation.Annotated;

    // Called for each known attribute on each symbol, so it builds no string.
    private static bool IsNamed(AttributeData attribute, string name) =>
        attribute.AttributeClass?.Name is { } actual
        && actual.Length == name.Length + nameof(Attribute).Length
        && actual.StartsWith(name, StringComparison.Ordinal)
        && actual.EndsWith(nameof(Attribute), StringComparison.Ordinal);

    private static string Qualify(INamespaceSymbol? space, string name) =>
        space is null or { IsGlobalNamespace: true } ? name : Qualify(space.ContainingNamespace, $"{space.Name}.{name}");
}
