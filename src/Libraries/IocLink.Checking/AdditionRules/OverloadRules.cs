using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>An undeclared overload is harmless, unless it would win a call that a known one gets now.</summary>
internal static class OverloadRules
{
    // .NET requires the typed forms of these to agree with the ones that take an object.
    private static readonly string[] AgreeByConvention = [nameof(Equals), nameof(IComparable.CompareTo)];

    public static string? Problem(CallerView view, ISymbol added)
    {
        if (added.IsOverride || !CanBeOverloaded(added) || AgreeByConvention.Contains(added.Name))
        {
            return null;
        }

        var rivals = view.Known(added.Name).Where(known => CanBeOverloaded(known) && known.IsStatic == added.IsStatic);
        if (rivals.FirstOrDefault(known => TakesCallsFrom(view, added, known)) is not { } loser)
        {
            return null;
        }

        return $"Calls that match it better still go to '{Signatures.Of(loser)}'. Declare it, or make it internal.";
    }

    private static bool CanBeOverloaded(ISymbol member) =>
        member is IMethodSymbol { MethodKind: not MethodKind.Conversion } or IPropertySymbol { IsIndexer: true };

    private static bool TakesCallsFrom(CallerView view, ISymbol added, ISymbol known)
    {
        // Overloads in a derived class come before all of its base's, however well those fit.
        var knownOwner = known.Origin().ContainingType;
        if (knownOwner.Inherits(added.ContainingType) || !CanInferTypeArguments(added, known))
        {
            return false;
        }

        var comesFirst = added.ContainingType.Inherits(knownOwner) || PriorityOf(added) > PriorityOf(known);
        if (!comesFirst && PriorityOf(added) < PriorityOf(known))
        {
            return false;
        }

        foreach (var (own, rival) in CallShape.InCommon(added.Parameters(), known.Parameters()))
        {
            var fits = ArgumentFit.Compare(own, rival, view.Compilation);
            if (fits.Contains(Fit.NoCommonArgument))
            {
                continue;
            }

            if (comesFirst)
            {
                return true;
            }

            if (!fits.Contains(Fit.Worse) && (fits.Contains(Fit.Better) || WinsTie(added, own, known, rival)))
            {
                return true;
            }
        }

        return false;
    }

    // Get<T>() is only ever called with its type argument, so it is no rival of Get().
    private static bool CanInferTypeArguments(ISymbol added, ISymbol known) =>
        ArityOf(added) == ArityOf(known) || (InfersAll(added) && InfersAll(known));

    private static bool InfersAll(ISymbol member) =>
        member is not IMethodSymbol method
        || method.TypeParameters.All(wanted => method.Parameters.Any(parameter => Mentions(parameter.Type, wanted)));

    private static bool Mentions(ITypeSymbol type, ITypeParameterSymbol wanted) =>
        type switch
        {
            IArrayTypeSymbol array => Mentions(array.ElementType, wanted),
            INamedTypeSymbol named => named.TypeArguments.Any(argument => Mentions(argument, wanted)),
            _ => type.Is(wanted),
        };

    private static bool WinsTie(ISymbol added, CallShape own, ISymbol known, CallShape rival)
    {
        var isGeneric = ArityOf(added) > 0;
        var isRivalGeneric = ArityOf(known) > 0;
        if (isGeneric != isRivalGeneric)
        {
            return isRivalGeneric;
        }

        if (own.IsExpanded != rival.IsExpanded)
        {
            return rival.IsExpanded;
        }

        if (own.UsesDefaults != rival.UsesDefaults)
        {
            return rival.UsesDefaults;
        }

        return own.IsExpanded && (added.Parameters().Length > known.Parameters().Length || added.Parameters().Last().Type.IsRefLikeType);
    }

    private static int ArityOf(ISymbol member) => (member as IMethodSymbol)?.Arity ?? 0;

    private static int PriorityOf(ISymbol member) =>
        member.Origin().Attributes("OverloadResolutionPriority").FirstOrDefault()?.FirstArgument() as int? ?? 0;
}
