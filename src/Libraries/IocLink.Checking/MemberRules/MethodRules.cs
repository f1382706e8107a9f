using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>The accessibility, dispatch and modifiers of methods and accessors whose signatures bind.</summary>
internal static class MethodRules
{
    /// <summary>Reports the first problem only, and returns false if there is one.</summary>
    public static bool Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        var advice = AccessProblem(pair, declared, found)
            ?? DispatchProblem(pair, declared, found)
            ?? ModifierProblem(pair, declared, found);
        if (advice is null)
        {
            return true;
        }

        pair.Report(Rules.IncompatibleMember, declared, found, advice);
        return false;
    }

    private static string? AccessProblem(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        if (found.Reach() < declared.Reach())
        {
            var isWholeMemberHidden = found.AssociatedSymbol is { } owner && owner.Reach() < declared.AssociatedSymbol?.Reach();
            return isWholeMemberHidden
                ? AccessAdvice.ForHidden(declared.AssociatedSymbol!, found.AssociatedSymbol!)
                : AccessAdvice.ForHidden(declared, found);
        }

        if (found.Reach() > declared.Reach() && pair.IsOverridable(declared))
        {
            return "Overrides in other assemblies are protected, and may not narrow it. Make it protected.";
        }

        return null;
    }

    private static string? DispatchProblem(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        if (declared.MethodKind == MethodKind.DelegateInvoke)
        {
            return null;
        }

        if (declared.IsOverride && !SharesSlot(pair, declared, found))
        {
            return "Callers reach it through the member that it overrides. Make it an override.";
        }

        var isOverridable = pair.IsOverridable(declared);
        if (isOverridable && !found.IsOpenToOverride())
        {
            return "Overrides in other assemblies would never run. Make it virtual.";
        }

        if (isOverridable && found.IsAbstract && !declared.IsAbstract)
        {
            return "Types in other assemblies rely on its body. Give it one, or declare it abstract.";
        }

        if (!declared.IsDispatched() && found.IsOpenToOverride() && !pair.Found.IsSealed)
        {
            return "Callers may call it directly, which skips overrides. Declare it virtual, or seal it or its class.";
        }

        return null;
    }

    // The plugin may have introduced the member higher up than the contract did, but not lower.
    private static bool SharesSlot(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        if (pair.Map.Counterpart(IntroducingType(declared)) is not { } declaredOrigin)
        {
            return true;
        }

        var foundOrigin = IntroducingType(found).OriginalDefinition;
        return declaredOrigin.SelfAndBases().Any(type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, foundOrigin));
    }

    private static INamedTypeSymbol IntroducingType(IMethodSymbol method) => method.SelfAndOverridden().Last().ContainingType;

    private static string? ModifierProblem(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        if (declared.IsInitOnly != found.IsInitOnly)
        {
            var keyword = declared.IsInitOnly ? "init" : "set";
            return $"'init' and 'set' are different methods to the runtime. Use '{keyword}'.";
        }

        if (!pair.Map.SameModifiers(declared, found))
        {
            return AdviceForCustomModifiers(declared);
        }

        // A readonly struct is judged as a whole.
        if (declared.IsReadOnly && !pair.Declared.IsReadOnly && found.MayMutate(pair.Map.PluginCompilation))
        {
            return "Callers make no defensive copy for a readonly member (as an auto-property's getter is), "
                + "so their read-only values could change. Mark it 'readonly'.";
        }

        return null;
    }

    private static string AdviceForCustomModifiers(IMethodSymbol declared)
    {
        if (declared.IsInitOnly)
        {
            return "'init' is marked with the type IsExternalInit, and the two take it from different assemblies. "
                + "Target the same framework, or share one public copy of that type.";
        }

        return "'ref readonly' on a result, and 'in' on a virtual member's parameter, are part of the signature that the runtime binds. "
            + "Write it as declared.";
    }
}
