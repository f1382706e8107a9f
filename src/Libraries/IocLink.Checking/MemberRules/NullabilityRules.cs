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

    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        var subject = LeakingPart(declared, found);
        if (subject is null && pair.IsOverridable(declared))
        {
            subject = LeakingPart(promised: found, actual: declared);
        }

        if (subject is not null)
        {
            Report(pair, declared, found, subject);
        }
    }

    public static void Check(TypePair pair, IFieldSymbol declared, IFieldSymbol found)
    {
        if (declared.IsConst)
        {
            return;
        }

        var promised = NullabilitySlot.Of(declared);
        var actual = NullabilitySlot.Of(found);
        if (LeaksOut(promised, actual) || (!declared.IsReadOnly && LeaksIn(promised, actual)))
        {
            Report(pair, declared, found, "its value");
        }
    }

    private static void Report(TypePair pair, ISymbol declared, ISymbol found, string subject)
    {
        var advice =
            $"The two disagree on whether {subject} can be null, so a null could arrive without a warning. Annotate it as declared.";
        pair.Report(Rules.DifferentNullability, declared, found, advice);
    }

    private static string? LeakingPart(IMethodSymbol promised, IMethodSymbol actual)
    {
        if (ResultLeaks(NullabilitySlot.ResultOf(promised), NullabilitySlot.ResultOf(actual)))
        {
            return "the result";
        }

        foreach (var parameter in promised.Parameters)
        {
            if (ParameterLeaks(parameter.RefKind, NullabilitySlot.Of(parameter), NullabilitySlot.Of(actual.Parameters[parameter.Ordinal])))
            {
                return $"'{parameter.Name}'";
            }
        }

        if (Promises.Any(promise => promised.HasOnSelfOrProperty(promise) && !actual.HasOnSelfOrProperty(promise)))
        {
            return "what callers read after the call";
        }

        return null;
    }

    private static bool ResultLeaks(NullabilitySlot promised, NullabilitySlot actual)
    {
        if (LeaksOut(promised, actual))
        {
            return true;
        }

        var dropsPromise = promised.Has("NotNullIfNotNull") && !actual.Has("NotNullIfNotNull");
        var isKnownToBeNullable = actual.MayBeNullAfter(result: true) ?? false;
        return dropsPromise && isKnownToBeNullable;
    }

    private static bool ParameterLeaks(RefKind passing, NullabilitySlot promised, NullabilitySlot actual)
    {
        if (passing != RefKind.Out && LeaksIn(promised, actual))
        {
            return true;
        }

        if (passing is RefKind.Ref or RefKind.Out)
        {
            return LeaksOut(promised, actual);
        }

        // A method that cannot write to the argument may still tell callers that it was not null.
        var vouchesForArgument = promised.Has("NotNull") || promised.Has("NotNullWhen");
        return vouchesForArgument && LeaksAtTop(promised, actual);
    }

    private static bool LeaksOut(NullabilitySlot promised, NullabilitySlot actual) =>
        LeaksAtTop(promised, actual) || LeaksInside(actual.Type, promised.Type);

    private static bool LeaksAtTop(NullabilitySlot promised, NullabilitySlot actual) =>
        LeaksAfter(result: true, promised, actual) || LeaksAfter(result: false, promised, actual);

    private static bool LeaksAfter(bool result, NullabilitySlot promised, NullabilitySlot actual) =>
        promised.MayBeNullAfter(result) == false && actual.MayBeNullAfter(result) == true;

    private static bool LeaksIn(NullabilitySlot promised, NullabilitySlot actual) =>
        (promised.AcceptsNull() == true && actual.AcceptsNull() == false) || LeaksInside(promised.Type, actual.Type);

    private static bool Leaks(ITypeSymbol from, ITypeSymbol to) => OnlyFirstIsNullable(from, to) || LeaksInside(from, to);

    private static bool OnlyFirstIsNullable(ITypeSymbol first, ITypeSymbol second) =>
        first.IsNullable() == true && second.IsNullable() == false;

    private static bool LeaksInside(ITypeSymbol from, ITypeSymbol to)
    {
        if (from is IArrayTypeSymbol sourceArray && to is IArrayTypeSymbol targetArray)
        {
            return Leaks(sourceArray.ElementType, targetArray.ElementType);
        }

        if (from is INamedTypeSymbol source && to is INamedTypeSymbol target && source.Arity == target.Arity)
        {
            return source.TypeParameters.Any(parameter => TypeArgumentLeaks(parameter, source, target));
        }

        return false;
    }

    private static bool TypeArgumentLeaks(ITypeParameterSymbol parameter, INamedTypeSymbol source, INamedTypeSymbol target)
    {
        var variance = OutputOnly.Contains(source.Name) ? VarianceKind.Out : parameter.Variance;
        var given = source.TypeArguments[parameter.Ordinal];
        var taken = target.TypeArguments[parameter.Ordinal];
        return variance switch
        {
            VarianceKind.Out => Leaks(given, taken),
            VarianceKind.In => Leaks(taken, given),
            _ => Differs(given, taken),
        };
    }

    private static bool Differs(ITypeSymbol left, ITypeSymbol right)
    {
        if (OnlyFirstIsNullable(left, right) || OnlyFirstIsNullable(right, left))
        {
            return true;
        }

        if (left is IArrayTypeSymbol leftArray && right is IArrayTypeSymbol rightArray)
        {
            return Differs(leftArray.ElementType, rightArray.ElementType);
        }

        if (left is INamedTypeSymbol leftNamed && right is INamedTypeSymbol rightNamed)
        {
            return leftNamed.TypeArguments.Zip(rightNamed.TypeArguments, Differs).Contains(true);
        }

        return false;
    }
}
