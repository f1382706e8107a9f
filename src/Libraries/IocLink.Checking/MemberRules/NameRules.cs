using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Values pass by position. Another name may hint at another meaning; the same names in another order prove it.</summary>
internal static class NameRules
{
    /// <summary>A base type's tuple names reach callers through each member that is inherited from it.</summary>
    public static void Check(TypePair pair)
    {
        var named = pair.Declared.Interfaces.Prepend(pair.Declared.BaseType).OfType<INamedTypeSymbol>();
        foreach (var declared in named.Where(ancestor => ancestor.IsGenericType))
        {
            if (pair.Found.Ancestors().FirstOrDefault(ancestor => pair.Map.Same(declared, ancestor)) is { } found)
            {
                CheckTuples(pair, pair.Declared, pair.Found, declared, found);
            }
        }
    }

    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        CheckTuples(pair, declared, found, declared.ReturnType, found.ReturnType);
        foreach (var parameter in declared.Parameters)
        {
            CheckTuples(pair, declared, found, parameter.Type, found.Parameters[parameter.Ordinal].Type);
        }

        if (HasChosenParameterNames(found))
        {
            var renames = Renames(ParameterNames(declared), ParameterNames(found));
            Report(pair, declared, found, renames, "parameter", warnOfRenames: CallersUseParameterNames(declared));
        }
    }

    public static void Check(TypePair pair, IFieldSymbol declared, IFieldSymbol found) =>
        CheckTuples(pair, declared, found, declared.Type, found.Type);

    // Nobody chose the parameter names of a member that the compiler wrote, unless it comes from a delegate or an extension block.
    private static bool HasChosenParameterNames(IMethodSymbol method) =>
        !method.IsImplicitlyDeclared || method.MethodKind == MethodKind.DelegateInvoke || method.ContainingType.IsStatic;

    // Nobody can name an operator's arguments.
    private static bool CallersUseParameterNames(IMethodSymbol method) =>
        method.MethodKind is not (MethodKind.UserDefinedOperator or MethodKind.Conversion) && !method.IsOverride;

    private static void CheckTuples(TypePair pair, ISymbol declared, ISymbol found, ITypeSymbol declaredType, ITypeSymbol foundType)
    {
        if (declaredType is IArrayTypeSymbol leftArray && foundType is IArrayTypeSymbol rightArray)
        {
            CheckTuples(pair, declared, found, leftArray.ElementType, rightArray.ElementType);
            return;
        }

        if (declaredType is not INamedTypeSymbol left || foundType is not INamedTypeSymbol right)
        {
            return;
        }

        if (left.IsTupleType && right.IsTupleType)
        {
            var renames = Renames(ElementNames(left), ElementNames(right));
            Report(pair, declared, found, renames, "tuple element", warnOfRenames: true);
        }

        if (left.ContainingType is { IsGenericType: true } leftOuter && right.ContainingType is { } rightOuter)
        {
            CheckTuples(pair, declared, found, leftOuter, rightOuter);
        }

        for (var i = 0; i < Math.Min(left.Arity, right.Arity); i++)
        {
            CheckTuples(pair, declared, found, left.TypeArguments[i], right.TypeArguments[i]);
        }
    }

    private static IEnumerable<string?> ParameterNames(IMethodSymbol method) => method.Parameters.Select(parameter => parameter.Name);

    private static IEnumerable<string?> ElementNames(INamedTypeSymbol tuple) =>
        tuple.TupleElements.Select(element => element.IsExplicitlyNamedTupleElement ? element.Name : null);

    private static List<Rename> Renames(IEnumerable<string?> declaredNames, IEnumerable<string?> foundNames)
    {
        var names = declaredNames.Zip(foundNames, (from, to) => new Rename(from, to));
        return [.. names.Where(name => name.From is not null && name.To is not null && name.From != name.To)];
    }

    private static void Report(TypePair pair, ISymbol declared, ISymbol found, List<Rename> renames, string noun, bool warnOfRenames)
    {
        var moved = renames.Where(rename => HasMoved(rename.From, renames)).ToList();
        if (moved.Count > 1)
        {
            var names = Wording.List(moved.Select(rename => $"'{rename.From}'"));
            var advice = $"The {noun}s {names} have changed places, and values pass by position. Restore the declared order.";
            var isInBaseType = declared is INamedTypeSymbol;
            pair.Report(isInBaseType ? Rules.IncompatibleType : Rules.IncompatibleMember, declared, found, advice);
        }
        else if (warnOfRenames && renames.Count > 0)
        {
            var advice = $"Callers know the {noun} '{renames[0].To}' as '{renames[0].From}'. Use the declared name.";
            pair.Report(Rules.DifferentName, declared, found, advice);
        }
    }

    private static bool HasMoved(string? name, List<Rename> renames) =>
        renames.Any(other => other.From != name && string.Equals(other.To, name, StringComparison.OrdinalIgnoreCase));

    private sealed record Rename(string? From, string? To);
}
