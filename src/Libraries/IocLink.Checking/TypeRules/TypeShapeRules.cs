using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>A type's modifiers, ancestors and variance.</summary>
internal static class TypeShapeRules
{
    public static void Check(TypePair pair)
    {
        CheckUnderlyingType(pair);
        CheckInheritable(pair);
        CheckConstructible(pair);
        CheckAncestors(pair);
        CheckVariance(pair);
    }

    private static void CheckUnderlyingType(TypePair pair)
    {
        var declared = pair.Declared.EnumUnderlyingType;
        var found = pair.Found.EnumUnderlyingType;
        if (declared is not null && declared.SpecialType != found?.SpecialType)
        {
            pair.ReportType($"Callers pass it as {declared}, not {found}. Declare it with ': {declared}'.");
        }
    }

    private static void CheckInheritable(TypePair pair)
    {
        var isClosed = pair.Found.IsSealed || pair.Found.IsStatic;
        if (isClosed && pair.Surface.IsInheritable(pair.Declared))
        {
            pair.ReportType("Other assemblies may derive from it. Let it be inherited, or declare it sealed.", Exposure.InheritsSymbol);
        }
    }

    private static void CheckConstructible(TypePair pair)
    {
        if (pair.Found.IsAbstract && CanBeCreated(pair.Declared))
        {
            pair.ReportType("Callers create instances of it. Remove 'abstract', or declare it so.");
        }
    }

    private static bool CanBeCreated(INamedTypeSymbol type) =>
        !type.IsAbstract && type.InstanceConstructors.Any(constructor => constructor.Reach() == Reach.Everyone);

    private static void CheckAncestors(TypePair pair)
    {
        // An enum's or delegate's ancestors come with the framework.
        if (pair.Declared.TypeKind is TypeKind.Enum or TypeKind.Delegate)
        {
            return;
        }

        var ancestors = pair.Found.Ancestors().ToList();
        var named = pair.Declared.Interfaces.Prepend(pair.Declared.BaseType).OfType<INamedTypeSymbol>();
        foreach (var expected in named.Where(type => type.Reach() > Reach.Nobody))
        {
            if (ancestors.Any(ancestor => pair.Map.Same(expected, ancestor)))
            {
                continue;
            }

            var remedy = expected.TypeKind == TypeKind.Interface ? $"Make it implement {expected}." : $"Make it derive from {expected}.";
            pair.ReportType($"Callers use it as {Signatures.Brief(expected)}. {remedy}");
        }
    }

    private static void CheckVariance(TypePair pair)
    {
        foreach (var parameter in pair.Declared.TypeParameters)
        {
            if (parameter.Variance != VarianceKind.None && parameter.Variance != pair.Found.TypeParameters[parameter.Ordinal].Variance)
            {
                var keyword = parameter.Variance == VarianceKind.In ? "in" : "out";
                pair.ReportType($"Callers convert it without a cast. Mark {parameter.Name} as '{keyword}'.");
            }
        }
    }
}
