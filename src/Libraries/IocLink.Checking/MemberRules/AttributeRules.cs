using IocLink.Checking.Attributes;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Compares the attributes of a type or member, and of its parameters.</summary>
public static class AttributeRules
{
    /// <summary>Whether an attribute counts as part of the symbol's signature.</summary>
    public static bool IsSignature(ISymbol symbol, AttributeData attribute) =>
        KnownAttribute.All.Any(known =>
            attribute.AttributeClass?.Name == known.Name + nameof(Attribute) && known.AppliesTo(symbol, attribute)
        );

    internal static void Check(TypePair pair, ISymbol declared, ISymbol found)
    {
        CheckKnown(pair, declared, found);
        LostAttributeRules.Check(pair, declared, found);
        AnonymousAccessRules.Check(pair, declared, found);
    }

    private static void CheckKnown(TypePair pair, ISymbol declared, ISymbol found)
    {
        foreach (var (declaredPart, foundPart) in PartsOf(declared).Zip(PartsOf(found), (left, right) => (left, right)))
        {
            if (!MayHaveAttributes(declaredPart, foundPart))
            {
                continue;
            }

            foreach (var known in KnownAttribute.All)
            {
                var expected = known.On(declaredPart);
                var actual = known.On(foundPart);
                if (known.Match != Match.NotAddedByPlugin && expected.Except(actual).FirstOrDefault() is { } missing)
                {
                    pair.Report(
                        known.Rule,
                        declared,
                        found,
                        $"The plugin lacks {missing}. {known.Reason} Add it as declared.",
                        known.Exposure
                    );
                }
                else if (actual.Except(expected).FirstOrDefault() is { } extra && !MayBeAdded(known, declaredPart))
                {
                    pair.Report(known.Rule, declared, found, $"Only the plugin has {extra}. {known.Reason} Declare it, or remove it.");
                }
            }
        }
    }

    private static IEnumerable<ISymbol> PartsOf(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol method => [method, .. method.TypeParameters, .. method.Parameters],
            INamedTypeSymbol type => [type, .. type.TypeParameters],
            _ => [symbol],
        };

    private static bool MayHaveAttributes(ISymbol declared, ISymbol found) =>
        !declared.GetAttributes().IsEmpty || !found.GetAttributes().IsEmpty || found.IsOverride;

    private static bool MayBeAdded(KnownAttribute known, ISymbol declared) =>
        known.Match == Match.KeptByPlugin || known.IsHarmlessToAdd(declared) || IsAlreadyOnType(known, declared);

    private static bool IsAlreadyOnType(KnownAttribute known, ISymbol declared) =>
        known.IgnoresArguments && declared.ContainingType is { } type && known.On(type).Count > 0;
}
