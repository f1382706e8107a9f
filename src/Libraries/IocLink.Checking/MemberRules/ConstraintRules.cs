using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>
/// The plugin must accept every type argument that the contract does. An override copies its constraints, so there they must be equal.
/// </summary>
internal static class ConstraintRules
{
    public static void Check(TypePair pair)
    {
        foreach (var parameter in pair.Declared.TypeParameters)
        {
            CheckParameter(pair, pair.Declared, pair.Found, parameter, pair.Found.TypeParameters[parameter.Ordinal]);
        }
    }

    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        foreach (var parameter in declared.TypeParameters)
        {
            CheckParameter(pair, declared, found, parameter, found.TypeParameters[parameter.Ordinal]);
        }
    }

    private static void CheckParameter(
        TypePair pair,
        ISymbol declared,
        ISymbol found,
        ITypeParameterSymbol expected,
        ITypeParameterSymbol actual
    )
    {
        var rule = declared is INamedTypeSymbol ? Rules.IncompatibleType : Rules.IncompatibleMember;
        if (Unmet(expected, actual, pair.Map.Same) is { } added)
        {
            pair.Report(rule, declared, found, $"Callers may pass a {expected.Name} that is not {added}. Use the declared constraints.");
            return;
        }

        var mustBeEqual = declared is IMethodSymbol method && pair.IsOverridable(method);
        if (mustBeEqual && Unmet(actual, expected, (known, wanted) => pair.Map.Same(wanted, known)) is { } dropped)
        {
            var advice = $"Overrides in other assemblies require that {expected.Name} is {dropped}. Use the declared constraints.";
            pair.Report(rule, declared, found, advice);
            return;
        }

        if (RejectsNull(actual) && !RejectsNull(expected) && !IsOblivious(expected))
        {
            var advice = $"Callers may pass a nullable {expected.Name}. Use the declared constraints.";
            pair.Report(Rules.DifferentNullability, declared, found, advice);
        }
    }

    /// <summary>A demand of <paramref name="wanted"/> that does not follow from the constraints of <paramref name="known"/>.</summary>
    private static string? Unmet(ITypeParameterSymbol known, ITypeParameterSymbol wanted, Func<ITypeSymbol, ITypeSymbol, bool> same) =>
        wanted switch
        {
            { HasReferenceTypeConstraint: true } when !known.IsReferenceType => "a class",
            { HasUnmanagedTypeConstraint: true } when !known.HasUnmanagedTypeConstraint => "unmanaged",
            { HasValueTypeConstraint: true } when !known.IsValueType => "a struct",
            { HasConstructorConstraint: true } when !known.HasConstructorConstraint && !known.IsValueType => "constructible with new()",
            { AllowsRefLikeType: false } when known.AllowsRefLikeType => "allowed on the heap",
            _ => UnmetType(known, wanted, same),
        };

    private static string? UnmetType(ITypeParameterSymbol known, ITypeParameterSymbol wanted, Func<ITypeSymbol, ITypeSymbol, bool> same)
    {
        var missing = wanted.ConstraintTypes.FirstOrDefault(type => !Implied(known).Any(implied => same(implied, type)));
        return missing is null ? null : Signatures.Brief(missing);
    }

    private static IEnumerable<ITypeSymbol> Implied(ITypeParameterSymbol parameter) =>
        parameter.ConstraintTypes.SelectMany(type =>
            type switch
            {
                INamedTypeSymbol named => named.SelfAndBases().Concat(named.AllInterfaces),
                ITypeParameterSymbol other => Implied(other).Append(other),
                _ => [type],
            }
        );

    private static bool RejectsNull(ITypeParameterSymbol parameter) =>
        parameter.HasNotNullConstraint || parameter.IsValueType || HasConstraintThatIs(NullableAnnotation.NotAnnotated, parameter);

    private static bool IsOblivious(ITypeParameterSymbol parameter) => HasConstraintThatIs(NullableAnnotation.None, parameter);

    private static bool HasConstraintThatIs(NullableAnnotation annotation, ITypeParameterSymbol parameter) =>
        parameter.ConstraintNullableAnnotations.Contains(annotation)
        || (parameter.HasReferenceTypeConstraint && parameter.ReferenceTypeConstraintNullableAnnotation == annotation);
}
