using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary><c>foreach</c> and <c>await</c> compile to other calls, depending on what the enumerator or awaiter implements.</summary>
internal static class PatternTypeRules
{
    public static void Check(TypePair pair)
    {
        CheckEnumerator(pair);
        CheckAsyncEnumerator(pair);
        CheckAwaiter(pair);
    }

    private static void CheckEnumerator(TypePair pair)
    {
        if (!IsEnumerator(pair.Declared, "MoveNext") || pair.Declared.Implements(nameof(IDisposable)))
        {
            return;
        }

        // For any other type, foreach asks at run time whether it is disposable.
        if (pair.Declared.IsSealed && !IsDisposedByForeach(pair.Declared) && IsDisposedByForeach(pair.Found))
        {
            var remedy = pair.Found.Implements(nameof(IDisposable))
                ? "Declare that it implements IDisposable."
                : "Declare its Dispose method.";
            Warn(pair, $"As declared it is not disposable, so a caller's 'foreach' never disposes it. {remedy}");
        }

        if (IsDisposedByForeach(pair.Declared) && !IsDisposedByForeach(pair.Found))
        {
            Warn(pair, "A caller's 'foreach' calls Dispose, as it does for a ref struct. Make it a ref struct, or implement IDisposable.");
        }
    }

    private static bool IsDisposedByForeach(INamedTypeSymbol type) =>
        type.Implements(nameof(IDisposable)) || (type.IsRefLikeType && HasMethod(type, "Dispose"));

    private static void CheckAsyncEnumerator(TypePair pair)
    {
        if (IsEnumerator(pair.Declared, "MoveNextAsync") && !IsDisposedAsync(pair.Declared) && IsDisposedAsync(pair.Found))
        {
            Warn(
                pair,
                "As declared it is not disposable, so a caller's 'await foreach' never disposes it. Declare its DisposeAsync method."
            );
        }
    }

    private static bool IsDisposedAsync(INamedTypeSymbol type) => type.Implements("IAsyncDisposable") || HasMethod(type, "DisposeAsync");

    private static void CheckAwaiter(TypePair pair)
    {
        const string Critical = "ICriticalNotifyCompletion";
        if (pair.Declared.Implements("INotifyCompletion") && !pair.Declared.Implements(Critical) && pair.Found.Implements(Critical))
        {
            Warn(pair, $"A caller's 'await' calls OnCompleted, and never UnsafeOnCompleted. Declare that it implements {Critical}.");
        }
    }

    private static bool IsEnumerator(INamedTypeSymbol type, string moveNext) =>
        HasMethod(type, moveNext) && MembersOf(type, "Current").Any();

    private static bool HasMethod(INamedTypeSymbol type, string name) =>
        MembersOf(type, name).OfType<IMethodSymbol>().Any(method => method.Parameters.All(CallShape.MayBeOmitted));

    private static IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type, string name)
    {
        var owners = type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Prepend(type) : type.SelfAndBases();
        return owners.SelectMany(owner => owner.GetMembers(name)).Where(member => !member.IsStatic && member.Reach() == Reach.Everyone);
    }

    private static void Warn(TypePair pair, string advice) => pair.Report(Rules.DifferentCallerCode, pair.Declared, pair.Found, advice);
}
