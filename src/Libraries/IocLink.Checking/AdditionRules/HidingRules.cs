using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>Callers that do not know of a <c>new</c> member go on using the one that it hides.</summary>
internal static class HidingRules
{
    public static string? Problem(CallerView view, ISymbol added)
    {
        if (added.IsOverride || view.Known(added.Name).FirstOrDefault(known => Hides(view, added, known)) is not { } hidden)
        {
            return null;
        }

        return $"It hides '{Signatures.Of(hidden)}', which callers use instead. Declare it with 'new', or give it another name.";
    }

    private static bool Hides(CallerView view, ISymbol added, ISymbol known)
    {
        if (!added.ContainingType.Inherits(known.ContainingType))
        {
            return false;
        }

        return (added, known) switch
        {
            (IMethodSymbol own, IMethodSymbol inherited) => HidesMethod(view, own, inherited),
            (IPropertySymbol { IsIndexer: true }, _) => HaveSameParameters(view, added, known),

            // A call passes over a member that cannot be called.
            (
                IPropertySymbol { Type.TypeKind: not TypeKind.Delegate }
                    or IFieldSymbol { Type.TypeKind: not TypeKind.Delegate },
                IMethodSymbol
            ) => false,
            (INamedTypeSymbol own, INamedTypeSymbol inherited) => own.Arity == inherited.Arity,
            _ => true,
        };
    }

    private static bool HidesMethod(CallerView view, IMethodSymbol added, IMethodSymbol known) =>
        added.Arity == known.Arity
        && HaveSameParameters(view, added, added.IsGenericMethod ? known.Construct([.. added.TypeParameters]) : known);

    private static bool HaveSameParameters(CallerView view, ISymbol added, ISymbol known) =>
        added.Parameters().Length == known.Parameters().Length
        && added.Parameters().All(own => IsSame(view, own, known.Parameters()[own.Ordinal]));

    private static bool IsSame(CallerView view, IParameterSymbol own, IParameterSymbol inherited) =>
        own.RefKind == inherited.RefKind && view.Compilation.ClassifyCommonConversion(own.Type, inherited.Type).IsIdentity;
}
