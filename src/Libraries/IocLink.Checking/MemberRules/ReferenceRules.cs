using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>
/// To the runtime, <c>ref</c>, <c>in</c> and <c>out</c> are the same, and <c>scoped</c> is nothing. Only the compiler
/// enforces them, so the plugin may promise more than was declared but never less.
/// </summary>
internal static class ReferenceRules
{
    /// <summary>How far an argument may escape from the method, nearest first.</summary>
    private enum Escape
    {
        Nowhere,
        ThroughResult,
        Anywhere,
    }

    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        var problem = BrokenPromise(declared, found);
        if (problem is null && pair.IsOverridable(declared))
        {
            problem = BrokenPromise(promised: found, actual: declared);
        }

        if (problem is not null)
        {
            pair.Report(Rules.IncompatibleMember, declared, found, $"{problem} Write it as declared.");
        }
    }

    private static string? BrokenPromise(IMethodSymbol promised, IMethodSymbol actual)
    {
        foreach (var parameter in promised.Parameters)
        {
            var other = actual.Parameters[parameter.Ordinal];
            if (IsReadOnly(parameter) && !IsReadOnly(other))
            {
                return $"One side takes '{parameter.Name}' for read-only, and the other may write to it.";
            }

            if (parameter.RefKind == RefKind.Out && other.RefKind != RefKind.Out)
            {
                return $"One side expects '{parameter.Name}' to be assigned, and the other need not assign it.";
            }

            if (EscapeOf(other) > EscapeOf(parameter) && CanReturnReferences(actual, other))
            {
                return $"One side takes '{parameter.Name}' for scoped and may pass stack memory, which the other may keep.";
            }
        }

        if (actual.HasOnSelfOrProperty("UnscopedRef") && !promised.HasOnSelfOrProperty("UnscopedRef"))
        {
            return "[UnscopedRef] lets a reference to the struct outlive what the other side expects.";
        }

        return null;
    }

    private static bool IsReadOnly(IParameterSymbol parameter) => parameter.RefKind is RefKind.In or RefKind.RefReadOnlyParameter;

    private static Escape EscapeOf(IParameterSymbol parameter)
    {
        var holdsReference = parameter.RefKind != RefKind.None || IsRefLike(parameter.Type);
        if (!holdsReference || parameter.ScopedKind != ScopedKind.None)
        {
            return Escape.Nowhere;
        }

        if (parameter.Has("UnscopedRef") && parameter.RefKind != RefKind.Out)
        {
            return Escape.Anywhere;
        }

        return Escape.ThroughResult;
    }

    private static bool CanReturnReferences(IMethodSymbol method, IParameterSymbol escaping)
    {
        if (method.RefKind != RefKind.None || IsRefLike(method.ReturnType))
        {
            return true;
        }

        var canStoreInThis = method is { IsStatic: false, IsReadOnly: false, ContainingType.IsRefLikeType: true };
        return canStoreInThis || method.Parameters.Any(other => other.Ordinal != escaping.Ordinal && CanStoreReference(other));
    }

    private static bool CanStoreReference(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.Ref or RefKind.Out && IsRefLike(parameter.Type);

    private static bool IsRefLike(ITypeSymbol type) => type.IsRefLikeType || type is ITypeParameterSymbol { AllowsRefLikeType: true };
}
