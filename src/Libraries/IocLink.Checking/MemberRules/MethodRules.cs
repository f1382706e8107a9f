using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Methods and accessors whose signatures bind.</summary>
internal static class MethodRules
{
    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        var isOverridable = pair.IsOverridable(declared);
        if (
            (
                Access(declared, found, isOverridable) ?? Dispatch(pair, declared, found, isOverridable) ?? Modifiers(pair, declared, found)
            ) is
            { } advice
        )
        {
            pair.Report(Rules.IncompatibleMember, declared, found, advice);
        }
        else
        {
            ReferenceRules.Check(pair, declared, found, isOverridable);
        }

        ConstraintRules.Check(pair, declared, found, declared.TypeParameters, found.TypeParameters, mustBeEqual: isOverridable);
        DefaultValueRules.Check(pair, declared, found);
        NameRules.Check(pair, declared, found);
        NullabilityRules.Check(pair, declared, found, isOverridable);
    }

    private static string? Access(IMethodSymbol declared, IMethodSymbol found, bool isOverridable)
    {
        if (found.Reach() < declared.Reach())
        {
            return $"Callers cannot reach {(declared.AssociatedSymbol is null ? "it" : "one of its accessors")}. Give it the declared accessibility.";
        }

        return isOverridable && found.Reach() > declared.Reach()
            ? "Overrides in other assemblies are protected, and may not narrow it. Make it protected."
            : null;
    }

    private static string? Dispatch(TypePair pair, IMethodSymbol declared, IMethodSymbol found, bool isOverridable)
    {
        if (declared.MethodKind == MethodKind.DelegateInvoke)
        {
            return null;
        }

        if (declared.IsOverride && !SharesSlot(pair, declared, found))
        {
            return "Callers reach it through the member that it overrides. Make it an override.";
        }

        if (isOverridable && !found.IsOpenToOverride())
        {
            return "Overrides in other assemblies would never run. Make it virtual.";
        }

        if (isOverridable && found.IsAbstract && !declared.IsAbstract)
        {
            return "Types in other assemblies rely on its body. Give it one, or declare it abstract.";
        }

        return !declared.IsDispatched() && found.IsOpenToOverride() && !pair.Found.IsSealed
            ? "Callers may call it directly, which skips overrides. Declare it virtual, or seal it or its class."
            : null;
    }

    // The plugin may have introduced the member higher up than the contract did, but not lower.
    private static bool SharesSlot(TypePair pair, IMethodSymbol declared, IMethodSymbol found) =>
        pair.Map.Counterpart(declared.SelfAndOverridden().Last().ContainingType) is not { } origin
        || origin
            .SelfAndBases()
            .Any(ancestor =>
                SymbolEqualityComparer.Default.Equals(
                    ancestor.OriginalDefinition,
                    found.SelfAndOverridden().Last().ContainingType.OriginalDefinition
                )
            );

    private static string? Modifiers(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        if (declared.IsInitOnly != found.IsInitOnly)
        {
            return $"'init' and 'set' are different methods to the runtime. Use '{(declared.IsInitOnly ? "init" : "set")}'.";
        }

        if (!pair.Map.SameModifiers(declared, found))
        {
            return declared.IsInitOnly
                ? "'init' is marked with the type IsExternalInit, and the two take it from different assemblies. Target the same framework, or share one public copy of that type."
                : "'ref readonly' on a result, and 'in' on a virtual member's parameter, are part of the signature that the runtime binds. Write it as declared.";
        }

        // A readonly struct is judged as a whole.
        return declared.IsReadOnly && !pair.Declared.IsReadOnly && found.MayMutate(pair.Map.PluginCompilation)
            ? "Callers make no defensive copy for a readonly member (as an auto-property's getter is), so their read-only values could change. Mark it 'readonly'."
            : null;
    }
}
