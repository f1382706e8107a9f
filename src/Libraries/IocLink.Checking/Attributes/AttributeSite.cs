using System.Collections.Immutable;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Attributes;

/// <summary>A place that can have attributes: a symbol, or a method's return value.</summary>
public sealed record AttributeSite(ISymbol Symbol, bool IsReturnValue = false)
{
    public ImmutableArray<AttributeData> Own => IsReturnValue ? ((IMethodSymbol)Symbol).GetReturnTypeAttributes() : Symbol.GetAttributes();

    /// <summary>Its own attributes, and those that reflection finds by inheritance.</summary>
    internal List<AttributeData> Effective()
    {
        var effective = Own.ToList();
        for (var parent = ParentOf(Symbol); parent is not null; parent = ParentOf(parent))
        {
            var inherited = new AttributeSite(parent, IsReturnValue).Own.Where(AttributeKinds.IsInherited);
            effective.AddRange([.. inherited.Where(attribute => !IsHidden(attribute, effective))]);
        }

        return effective;
    }

    /// <summary>Where it is in its member, as words to follow an attribute. Empty for the member itself.</summary>
    internal string Describe() =>
        Symbol switch
        {
            _ when IsReturnValue => " on the return value",
            IParameterSymbol => $" on the parameter '{Symbol.Name}'",
            ITypeParameterSymbol => $" on the type parameter '{Symbol.Name}'",
            IMethodSymbol { AssociatedSymbol: not null } accessor => $" on the '{CSharpText.AccessorKeyword(accessor)}' accessor",
            _ => "",
        };

    /// <summary>The sites of a declaration, each beside the plugin's.</summary>
    internal static IEnumerable<(AttributeSite Declared, AttributeSite Found)> Pairs(ISymbol declared, ISymbol found)
    {
        yield return (new AttributeSite(declared), new AttributeSite(found));
        if (declared is IMethodSymbol && found is IMethodSymbol)
        {
            yield return (new AttributeSite(declared, IsReturnValue: true), new AttributeSite(found, IsReturnValue: true));
        }

        foreach (var (declaredPart, foundPart) in PartsOf(declared).Zip(PartsOf(found), (left, right) => (left, right)))
        {
            if (declaredPart is null || foundPart is null)
            {
                continue;
            }

            foreach (var pair in Pairs(declaredPart, foundPart))
            {
                yield return pair;
            }
        }
    }

    private static IEnumerable<ISymbol?> PartsOf(ISymbol symbol) =>
        symbol switch
        {
            // An indexer's parameters count once, with the indexer. That leaves a setter its value.
            IMethodSymbol { AssociatedSymbol: IPropertySymbol property } accessor => accessor.Parameters.Skip(property.Parameters.Length),
            IMethodSymbol method => [.. method.TypeParameters, .. method.Parameters],
            IPropertySymbol property => [property.GetMethod, property.SetMethod, .. property.Parameters],
            IEventSymbol declared => [declared.AddMethod, declared.RemoveMethod],
            INamedTypeSymbol type => type.TypeParameters,
            _ => [],
        };

    private static ISymbol? ParentOf(ISymbol symbol) =>
        symbol switch
        {
            INamedTypeSymbol type => type.BaseType,
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            IEventSymbol declared => declared.OverriddenEvent,
            IParameterSymbol { ContainingSymbol: IMethodSymbol method } parameter => method.OverriddenMethod?.Parameters[parameter.Ordinal],
            _ => null,
        };

    private static bool IsHidden(AttributeData inherited, List<AttributeData> nearer) =>
        nearer.Exists(attribute => AttributeText.SameClass(attribute, inherited)) && !AttributeKinds.AllowsMultiple(inherited);
}
