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
    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found, bool isOverridable)
    {
        if ((BrokenPromise(declared, found) ?? (isOverridable ? BrokenPromise(found, declared) : null)) is { } problem)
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

            if (Escapes(other) > Escapes(parameter) && CanReturnReferences(actual, other))
            {
                return $"One side takes '{parameter.Name}' for scoped and may pass stack memory, which the other may keep.";
            }
        }

        return ReturnsSelf(actual) && !ReturnsSelf(promised)
            ? "[UnscopedRef] lets a reference to the struct outlive what the other side expects."
            : null;
    }

    private static bool IsReadOnly(IParameterSymbol parameter) => parameter.RefKind is RefKind.In or RefKind.RefReadOnlyParameter;

    /// <summary>How far the argument may escape: not at all, through the result, or anywhere.</summary>
    private static int Escapes(IParameterSymbol parameter) =>
        parameter.ScopedKind != ScopedKind.None || (parameter.RefKind == RefKind.None && !IsRefLike(parameter.Type)) ? 0
        : parameter.Has("UnscopedRef") && parameter.RefKind != RefKind.Out ? 2
        : 1;

    private static bool CanReturnReferences(IMethodSymbol method, IParameterSymbol escaping) =>
        method.RefKind != RefKind.None
        || IsRefLike(method.ReturnType)
        || (method is { IsStatic: false, IsReadOnly: false } && method.ContainingType.IsRefLikeType)
        || method.Parameters.Any(other =>
            other.Ordinal != escaping.Ordinal && other.RefKind is RefKind.Ref or RefKind.Out && IsRefLike(other.Type)
        );

    private static bool IsRefLike(ITypeSymbol type) => type.IsRefLikeType || type is ITypeParameterSymbol { AllowsRefLikeType: true };

    private static bool ReturnsSelf(IMethodSymbol method) =>
        method.Has("UnscopedRef") || method.AssociatedSymbol?.Has("UnscopedRef") == true;
}
