using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Values pass by position. Another name may hint at another meaning; the same names in another order prove it.</summary>
internal static class NameRules
{
    public static void Check(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        CheckTuples(pair, declared, found, declared.ReturnType, found.ReturnType);
        foreach (var parameter in declared.Parameters)
        {
            CheckTuples(pair, declared, found, parameter.Type, found.Parameters[parameter.Ordinal].Type);
        }

        // Nobody chose the parameter names of a member that the compiler wrote, and nobody can name an operator's arguments.
        if (!found.IsImplicitlyDeclared || found.MethodKind == MethodKind.DelegateInvoke || found.ContainingType.IsStatic)
        {
            var warnOfRenames =
                declared.MethodKind is not (MethodKind.UserDefinedOperator or MethodKind.Conversion) && !declared.IsOverride;
            Compare(
                pair,
                declared,
                found,
                [.. declared.Parameters.Select(p => p.Name)],
                [.. found.Parameters.Select(p => p.Name)],
                "parameter",
                warnOfRenames
            );
        }
    }

    public static void CheckTuples(TypePair pair, ISymbol declared, ISymbol found, ITypeSymbol declaredType, ITypeSymbol foundType)
    {
        static string?[] Names(INamedTypeSymbol tuple) =>
            [.. tuple.TupleElements.Select(element => element.IsExplicitlyNamedTupleElement ? element.Name : null)];
        if (declaredType is IArrayTypeSymbol leftArray && foundType is IArrayTypeSymbol rightArray)
        {
            CheckTuples(pair, declared, found, leftArray.ElementType, rightArray.ElementType);
        }
        else if (declaredType is INamedTypeSymbol left && foundType is INamedTypeSymbol right)
        {
            if (left.IsTupleType && right.IsTupleType)
            {
                Compare(pair, declared, found, Names(left), Names(right), "tuple element", warnOfRenames: true);
            }

            for (var i = 0; i < Math.Min(left.Arity, right.Arity); i++)
            {
                CheckTuples(pair, declared, found, left.TypeArguments[i], right.TypeArguments[i]);
            }
        }
    }

    private static void Compare(
        TypePair pair,
        ISymbol declared,
        ISymbol found,
        string?[] declaredNames,
        string?[] foundNames,
        string noun,
        bool warnOfRenames
    )
    {
        var changed = declaredNames
            .Zip(foundNames, (from, to) => (From: from, To: to))
            .Where(name => name is (not null, not null) && name.From != name.To)
            .ToList();
        bool Moved(string? name) =>
            changed.Any(other => string.Equals(other.To, name, StringComparison.OrdinalIgnoreCase) && other.From != name);
        if (changed.Where(name => Moved(name.From)).ToList() is { Count: > 1 } moved)
        {
            var names = Wording.List(moved.Select(name => $"'{name.From}'"));
            pair.Report(
                Rules.IncompatibleMember,
                declared,
                found,
                $"The {noun}s {names} have changed places, and values pass by position. Restore the declared order."
            );
        }
        else if (warnOfRenames && changed.Count > 0)
        {
            pair.Report(
                Rules.DifferentName,
                declared,
                found,
                $"Callers know the {noun} '{changed[0].To}' as '{changed[0].From}'. Use the declared name."
            );
        }
    }
}
