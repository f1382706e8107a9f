using System.Collections.Immutable;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>The plugin must accept every type argument that the contract does. An override copies its constraints, so there they must be equal.</summary>
internal static class ConstraintRules
{
    public static void Check(
        TypePair pair,
        ISymbol declared,
        ISymbol found,
        ImmutableArray<ITypeParameterSymbol> declaredParameters,
        ImmutableArray<ITypeParameterSymbol> foundParameters,
        bool mustBeEqual
    )
    {
        var rule = declared is INamedTypeSymbol ? Rules.IncompatibleType : Rules.IncompatibleMember;
        foreach (var parameter in declaredParameters)
        {
            var other = foundParameters[parameter.Ordinal];
            if (Unmet(parameter, other, pair.Map.Same) is { } added)
            {
                pair.Report(
                    rule,
                    declared,
                    found,
                    $"Callers may pass a {parameter.Name} that is not {added}. Use the declared constraints."
                );
            }
            else if (mustBeEqual && Unmet(other, parameter, (known, wanted) => pair.Map.Same(wanted, known)) is { } dropped)
            {
                pair.Report(
                    rule,
                    declared,
                    found,
                    $"Overrides in other assemblies require that {parameter.Name} is {dropped}. Use the declared constraints."
                );
            }
            else if (RejectsNull(other) && !RejectsNull(parameter) && !IsOblivious(parameter))
            {
                pair.Report(
                    Rules.DifferentNullability,
                    declared,
                    found,
                    $"Callers may pass a nullable {parameter.Name}. Use the declared constraints."
                );
            }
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
            _ => wanted.ConstraintTypes.FirstOrDefault(type => !Implied(known).Any(implied => same(implied, type))) is { } missing
                ? Signatures.Brief(missing)
                : null,
        };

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
        parameter.HasNotNullConstraint
        || parameter.IsValueType
        || parameter.ConstraintNullableAnnotations.Contains(NullableAnnotation.NotAnnotated)
        || (parameter.HasReferenceTypeConstraint && parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.NotAnnotated);

    private static bool IsOblivious(ITypeParameterSymbol parameter) =>
        parameter.ConstraintNullableAnnotations.Contains(NullableAnnotation.None)
        || (parameter.HasReferenceTypeConstraint && parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.None);
}
