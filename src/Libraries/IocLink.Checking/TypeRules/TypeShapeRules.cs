using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>A type's kind, modifiers, type parameters and ancestors.</summary>
internal static class TypeShapeRules
{
    /// <summary>False if the types are too unlike for their members to be worth comparing.</summary>
    public static bool Check(TypePair pair)
    {
        var (declared, found) = (pair.Declared, pair.Found);
        if (declared.TypeKind != found.TypeKind)
        {
            pair.ReportType(
                $"Callers are compiled for its kind, so make it {(declared.TypeKind is TypeKind.Enum or TypeKind.Interface ? "an" : "a")} {declared.TypeKind.ToString().ToLowerInvariant()}."
            );
            return false;
        }

        if (found.Reach() < declared.Reach())
        {
            pair.ReportType("Callers cannot reach it. Give it the declared accessibility.");
        }

        if (declared.IsRecord && !found.IsRecord && declared.TypeKind == TypeKind.Class)
        {
            pair.ReportType("Callers use the members that the compiler gives a record. Make it a record.");
            return false;
        }

        if (declared.EnumUnderlyingType is { } underlying && underlying.SpecialType != found.EnumUnderlyingType?.SpecialType)
        {
            pair.ReportType($"Callers pass it as {underlying}, not {found.EnumUnderlyingType}. Declare it with ': {underlying}'.");
        }

        CheckClassModifiers(pair);
        CheckAncestors(pair);
        CheckVariance(pair);
        ConstraintRules.Check(pair, declared, found, declared.TypeParameters, found.TypeParameters, mustBeEqual: false);
        AttributeRules.Check(pair, declared, found);
        return true;
    }

    private static void CheckClassModifiers(TypePair pair)
    {
        var (declared, found) = (pair.Declared, pair.Found);
        if (pair.Surface.IsInheritable(declared) && (found.IsSealed || found.IsStatic))
        {
            pair.ReportType("Other assemblies may derive from it. Let it be inherited, or declare it sealed.", Exposure.InheritsSymbol);
        }

        if (
            !declared.IsAbstract
            && found.IsAbstract
            && declared.InstanceConstructors.Any(constructor => constructor.Reach() == Reach.Everyone)
        )
        {
            pair.ReportType("Callers create instances of it. Remove 'abstract', or declare it so.");
        }
    }

    private static void CheckAncestors(TypePair pair)
    {
        // An enum's or delegate's ancestors come with the framework.
        if (pair.Declared.TypeKind is TypeKind.Enum or TypeKind.Delegate)
        {
            return;
        }

        var ancestors = pair.Found.SelfAndBases().Skip(1).Concat(pair.Found.AllInterfaces).ToList();
        var named = pair.Declared.Interfaces.Prepend(pair.Declared.BaseType).OfType<INamedTypeSymbol>();
        foreach (
            var expected in named.Where(type => type.Reach() > Reach.Nobody && !ancestors.Any(ancestor => pair.Map.Same(type, ancestor)))
        )
        {
            var verb = expected.TypeKind == TypeKind.Interface ? "implement" : "derive from";
            pair.ReportType($"Callers use it as {Signatures.Brief(expected)}. Make it {verb} {expected}.");
        }
    }

    private static void CheckVariance(TypePair pair)
    {
        foreach (var parameter in pair.Declared.TypeParameters)
        {
            if (parameter.Variance != VarianceKind.None && parameter.Variance != pair.Found.TypeParameters[parameter.Ordinal].Variance)
            {
                pair.ReportType(
                    $"Callers convert it without a cast. Mark {parameter.Name} as '{parameter.Variance.ToString().ToLowerInvariant()}'."
                );
            }
        }
    }
}
