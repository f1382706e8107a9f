using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>
/// A class's member implements an interface's only if the compiler saw both, and made it virtual. Otherwise the interface's
/// default body runs.
/// </summary>
internal static class DefaultMemberRules
{
    public static string? Problem(CallerView view, ISymbol added)
    {
        if (view.Pair.Found.TypeKind != TypeKind.Interface || !added.IsVirtual)
        {
            return null;
        }

        var implementers = view.Pair.Map.Neighbours.ImplementersOf(view.Pair.Found);
        if (implementers.FirstOrDefault(type => IsPassedOver(view, type, added)) is not { } implementer)
        {
            return null;
        }

        return $"{implementer.Name} in {implementer.ContainingAssembly.Name} has such a member, but was not compiled to implement this one, "
            + "so the default runs instead. Declare it, or give it another name.";
    }

    private static bool IsPassedOver(CallerView view, INamedTypeSymbol type, ISymbol added)
    {
        var slots = type.AllInterfaces.SelectMany(owner => owner.GetMembers(added.Name)).ToList();
        var members = type.SelfAndBases()
            .SelectMany(owner => owner.GetMembers(added.Name))
            .Where(member => member.Reach() == Reach.Everyone);
        foreach (var member in members.Where(member => member.IsStatic || !member.IsDispatched()))
        {
            // One that also implements another interface is virtual to the runtime, which then finds it by name.
            var matching = slots.Where(slot => MemberMatcher.Binds(view.Pair.Map, slot, member)).ToList();
            if (matching is [var only] && only.OriginalDefinition.Is(added.OriginalDefinition))
            {
                return true;
            }
        }

        return false;
    }
}
