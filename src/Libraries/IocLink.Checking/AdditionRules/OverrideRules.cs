using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>An undeclared override runs by itself. What it changes in the inherited signature never reaches callers.</summary>
internal static class OverrideRules
{
    public static string? Problem(CallerView view, ISymbol added)
    {
        if (!added.IsOverride || view.Known(added.Name).FirstOrDefault(member => member.Origin().Is(added.Origin())) is not { } known)
        {
            return null;
        }

        if (added.IsSealed && !view.Pair.Found.IsSealed && view.Pair.Surface.IsInheritable(view.Pair.Declared))
        {
            return "Types in other assemblies may override it, and then cannot be loaded. Declare the override, or remove 'sealed'.";
        }

        if (HasNarrowerResult(view, added, known))
        {
            return $"Callers are compiled for the result type of '{Signatures.Of(known)}', and a type that overrides that cannot be loaded. "
                + "Declare the override, or return the inherited type.";
        }

        foreach (var parameter in known.Parameters())
        {
            var own = added.Parameters()[parameter.Ordinal];
            if (DefaultValueRules.Differ(parameter, own))
            {
                return $"Callers pass the inherited default of '{parameter.Name}'. Declare the override, or use the same default.";
            }

            if (own.Name != parameter.Name && added.Parameters().Any(other => other.Name == parameter.Name))
            {
                return $"A caller's argument named '{parameter.Name}' goes to the parameter '{own.Name}'. Use the inherited names.";
            }
        }

        return null;
    }

    private static bool HasNarrowerResult(CallerView view, ISymbol added, ISymbol known)
    {
        // A generic method's result may mention its own type parameters, which differ from those of the overridden one.
        if (added is IMethodSymbol method && known is IMethodSymbol inherited)
        {
            var comparable = method.IsGenericMethod ? inherited.Construct([.. method.TypeParameters]) : inherited;
            return !view.Compilation.ClassifyCommonConversion(method.ReturnType, comparable.ReturnType).IsIdentity && !method.ReturnsVoid;
        }

        return added is IPropertySymbol property
            && known is IPropertySymbol overridden
            && !view.Compilation.ClassifyCommonConversion(property.Type, overridden.Type).IsIdentity;
    }
}
