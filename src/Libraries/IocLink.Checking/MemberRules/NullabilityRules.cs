using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Warns where one side may hand over a null that the other side's compiler was told cannot come.</summary>
internal static class NullabilityRules
{
    // Invariant to the runtime, but they only hand values out.
    private static readonly string[] OutputOnly =
    [
        "Task",
        "ValueTask",
        "ValueTuple",
        "Tuple",
        "Nullable",
        "KeyValuePair",
        "ImmutableArray",
        "ReadOnlySpan",
        "ReadOnlyMemory",
        "Lazy",
    ];

    private static readonly string[] Promises = ["DoesNotReturn", "MemberNotNull", "MemberNotNullWhen"];

    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found, bool isOverridable)
    {
        if ((Leak(declared, found) ?? (isOverridable ? Leak(found, declared) : null)) is { } subject)
        {
            Report(pair, declared, found, subject);
        }
    }

    public static void Check(TypePair pair, IFieldSymbol declared, IFieldSymbol found)
    {
        var (promised, actual) = (new Slot(declared.Type, declared.GetAttributes()), new Slot(found.Type, found.GetAttributes()));
        if (!declared.IsConst && (LeaksOut(promised, actual) || (!declared.IsReadOnly && LeaksIn(promised, actual))))
        {
            Report(pair, declared, found, "its value");
        }
    }

    private static void Report(TypePair pair, ISymbol declared, ISymbol found, string subject) =>
        pair.Report(
            Rules.DifferentNullability,
            declared,
            found,
            $"The two disagree on whether {subject} can be null, so a null could arrive without a warning. Annotate it as declared."
        );

    private static string? Leak(IMethodSymbol promised, IMethodSymbol actual)
    {
        var (promisedResult, actualResult) = (ResultOf(promised), ResultOf(actual));
        if (
            LeaksOut(promisedResult, actualResult)
            || (
                promisedResult.Has("NotNullIfNotNull") && !actualResult.Has("NotNullIfNotNull") && actualResult.MayBeNullAfter(true) == true
            )
        )
        {
            return "the result";
        }

        foreach (var parameter in promised.Parameters)
        {
            var (expected, given) = (SlotOf(parameter), SlotOf(actual.Parameters[parameter.Ordinal]));
            var writesBack = parameter.RefKind is RefKind.Ref or RefKind.Out;
            if (
                (parameter.RefKind != RefKind.Out && LeaksIn(expected, given))
                || (writesBack && LeaksOut(expected, given))
                || (!writesBack && (expected.Has("NotNull") || expected.Has("NotNullWhen")) && LeaksAtTop(expected, given))
            )
            {
                return $"'{parameter.Name}'";
            }
        }

        return Promises.Any(name => Has(promised, name) && !Has(actual, name)) ? "what callers read after the call" : null;
    }

    private static bool Has(IMethodSymbol method, string attribute) =>
        method.Has(attribute) || method.AssociatedSymbol?.Has(attribute) == true;

    private static bool LeaksOut(Slot promised, Slot actual) => LeaksAtTop(promised, actual) || LeaksInside(actual.Type, promised.Type);

    private static bool LeaksAtTop(Slot promised, Slot actual) =>
        (promised.MayBeNullAfter(true) == false && actual.MayBeNullAfter(true) == true)
        || (promised.MayBeNullAfter(false) == false && actual.MayBeNullAfter(false) == true);

    private static bool LeaksIn(Slot promised, Slot actual) =>
        (promised.AcceptsNull == true && actual.AcceptsNull == false) || LeaksInside(promised.Type, actual.Type);

    private static bool Leaks(ITypeSymbol from, ITypeSymbol to) =>
        (IsNullable(from) == true && IsNullable(to) == false) || LeaksInside(from, to);

    private static bool LeaksInside(ITypeSymbol from, ITypeSymbol to) =>
        (from, to) switch
        {
            (IArrayTypeSymbol source, IArrayTypeSymbol target) => Leaks(source.ElementType, target.ElementType),
            (INamedTypeSymbol source, INamedTypeSymbol target) when source.Arity == target.Arity => source.TypeParameters.Any(parameter =>
            {
                var variance = OutputOnly.Contains(source.Name) ? VarianceKind.Out : parameter.Variance;
                var (given, taken) = (source.TypeArguments[parameter.Ordinal], target.TypeArguments[parameter.Ordinal]);
                return variance switch
                {
                    VarianceKind.Out => Leaks(given, taken),
                    VarianceKind.In => Leaks(taken, given),
                    _ => Differs(given, taken),
                };
            }),
            _ => false,
        };

    private static bool Differs(ITypeSymbol left, ITypeSymbol right) =>
        IsNullable(left) == !IsNullable(right) && IsNullable(left) is not null
        || (left, right) switch
        {
            (IArrayTypeSymbol first, IArrayTypeSymbol second) => Differs(first.ElementType, second.ElementType),
            (INamedTypeSymbol first, INamedTypeSymbol second) => first
                .TypeArguments.Zip(second.TypeArguments, Differs)
                .Any(differs => differs),
            _ => false,
        };

    /// <summary>Null for code without annotations, which promises nothing.</summary>
    private static bool? IsNullable(ITypeSymbol type) =>
        type.NullableAnnotation == NullableAnnotation.None ? null : type.NullableAnnotation == NullableAnnotation.Annotated;

    // In source, a property carries the attributes that metadata has on its accessors.
    private static Slot ResultOf(IMethodSymbol method) =>
        new(
            method.ReturnType,
            [
                .. method.GetReturnTypeAttributes(),
                .. method.MethodKind == MethodKind.PropertyGet ? method.AssociatedSymbol!.GetAttributes() : [],
            ]
        );

    private static Slot SlotOf(IParameterSymbol parameter) =>
        new(
            parameter.Type,
            parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.PropertySet } setter
            && parameter.Ordinal == setter.Parameters.Length - 1
                ?
                [
                    .. parameter.GetAttributes(),
                    .. setter.AssociatedSymbol!.Attributes("AllowNull"),
                    .. setter.AssociatedSymbol!.Attributes("DisallowNull"),
                ]
                : parameter.GetAttributes()
        );

    /// <summary>A parameter, result or field, with the attributes that refine its annotation.</summary>
    private sealed record Slot(ITypeSymbol Type, IReadOnlyList<AttributeData> Attributes)
    {
        public bool? AcceptsNull =>
            Has("AllowNull") ? true
            : Has("DisallowNull") ? false
            : IsNullable(Type);

        public bool Has(string attribute) => Attributes.Named(attribute).Any();

        public bool? MayBeNullAfter(bool result) =>
            Has("NotNull") || HasWhen("NotNullWhen", result) ? false
            : Has("MaybeNull") || HasWhen("MaybeNullWhen", result) ? true
            : IsNullable(Type);

        private bool HasWhen(string attribute, bool result) =>
            Attributes.Named(attribute).Any(data => Equals(data.ConstructorArguments.FirstOrDefault().Value, result));
    }
}
