using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>
/// When two interfaces override one member, a class that implements both must choose. The compiler makes it choose only if it
/// sees both overrides; otherwise the call throws.
/// </summary>
internal static class DiamondRules
{
    public static void Check(TypePair pair)
    {
        if (pair.Declared.TypeKind != TypeKind.Interface)
        {
            return;
        }

        CheckAddedOverrides(pair);
        CheckLostOverrides(pair);
    }

    private static void CheckAddedOverrides(TypePair pair)
    {
        var declared = Neighbours.OverridesIn(pair.Declared).Select(SlotOf).ToList();
        var undeclaredBases = pair.Found.AllInterfaces.Where(type => !pair.Declared.AllInterfaces.Any(known => pair.Map.Same(known, type)));
        foreach (var added in undeclaredBases.Prepend(pair.Found).SelectMany(Neighbours.OverridesIn))
        {
            if (declared.Exists(slot => IsSameSlot(pair, slot, SlotOf(added))))
            {
                continue;
            }

            if (pair.Map.Neighbours.InterfaceOverrides.FirstOrDefault(other => AreRivals(added, other)) is { } rival)
            {
                var advice =
                    $"{rival.ContainingType.Name} overrides that member too. A caller's class that implements both interfaces "
                    + "is not made to choose, and the call throws. Declare the override, or remove it.";
                pair.Report(Rules.DifferentCallerCode, pair.Declared, added, advice);
            }
        }
    }

    private static void CheckLostOverrides(TypePair pair)
    {
        foreach (var slot in Neighbours.OverridesIn(pair.Declared).Select(SlotOf))
        {
            var overrides = pair.Found.AllInterfaces.Prepend(pair.Found).SelectMany(Neighbours.OverridesIn);
            var owners = overrides.Where(method => IsSameSlot(pair, slot, SlotOf(method))).Select(method => method.ContainingType).ToList();
            var nearest = owners.Where(owner => !owners.Exists(other => other.Inherits(owner))).ToList();
            if (nearest.Count > 1)
            {
                var advice =
                    $"It inherits {slot.AssociatedSymbol?.Name ?? slot.Name} from both {nearest[0].Name} and {nearest[1].Name}, "
                    + "so the call throws for a caller's class that relies on the declared override. Add that override.";
                pair.Report(Rules.DifferentCallerCode, pair.Declared, pair.Found, advice);
            }
        }
    }

    private static IMethodSymbol SlotOf(IMethodSymbol method) => method.ExplicitInterfaceImplementations[0];

    private static bool IsSameSlot(TypePair pair, IMethodSymbol declared, IMethodSymbol found) =>
        declared.Name == found.Name
        && pair.Map.Same(declared.ContainingType, found.ContainingType)
        && pair.Map.SameSignature(declared, found);

    private static bool AreRivals(IMethodSymbol first, IMethodSymbol second)
    {
        if (!SlotOf(first).OriginalDefinition.Is(SlotOf(second).OriginalDefinition))
        {
            return false;
        }

        var left = first.ContainingType.OriginalDefinition;
        var right = second.ContainingType.OriginalDefinition;
        return !left.Is(right) && !left.Inherits(right) && !right.Inherits(left);
    }
}
