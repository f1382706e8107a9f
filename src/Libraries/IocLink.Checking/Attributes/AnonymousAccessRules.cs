using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Attributes;

/// <summary>[AllowAnonymous] beats any [Authorize], so a plugin that adds it opens what the contract declares closed.</summary>
internal static class AnonymousAccessRules
{
    public static void Check(TypePair pair, ISymbol declared, ISymbol found)
    {
        if (declared is not (INamedTypeSymbol or IMethodSymbol))
        {
            return;
        }

        if (OpeningOf(pair, found) is not { } opening || !IsClosed([declared, pair.Declared]))
        {
            return;
        }

        var advice =
            $"The declaration requires authorization, but the plugin has or inherits {AttributeText.Show(opening)}, which lets anybody in. "
            + "Remove that attribute, or declare it too.";
        pair.Report(Rules.LostAuthorization, declared, found, advice);
    }

    private static AttributeData? OpeningOf(TypePair pair, ISymbol found)
    {
        if (OpeningOn(found) is { } own)
        {
            return own;
        }

        // A type's attribute opens its methods too. If the declared type is closed, the type itself is reported.
        if (found is IMethodSymbol && OpeningOn(pair.Found) is { } ofType && !IsClosed([pair.Declared]))
        {
            return ofType;
        }

        return null;
    }

    private static AttributeData? OpeningOn(ISymbol symbol) => new AttributeSite(symbol).Effective().Find(AttributeKinds.AllowsAnonymous);

    private static bool IsClosed(ISymbol[] scopes)
    {
        var attributes = scopes.SelectMany(scope => new AttributeSite(scope).Effective()).ToList();
        return attributes.Exists(AttributeKinds.IsAuthorization) && !attributes.Exists(AttributeKinds.AllowsAnonymous);
    }
}
