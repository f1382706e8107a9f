using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using IocLink.Checking.TypeRules;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking;

/// <summary>
/// Compares an implementation with a contract. Callers are compiled against the contract and never again, so the rules
/// follow two things: what the runtime binds, and what the compiler copies into callers.
/// </summary>
public static class ContractChecker
{
    /// <param name="contract">The contract, from any compilation.</param>
    /// <param name="plugin">The implementation, as source or metadata.</param>
    /// <param name="pluginCompilation">The compilation that <paramref name="plugin"/> comes from.</param>
    /// <param name="cancellation">Stops the check between types.</param>
    public static IReadOnlyList<Mismatch> Check(
        IAssemblySymbol contract,
        IAssemblySymbol plugin,
        Compilation pluginCompilation,
        CancellationToken cancellation = default
    )
    {
        var surface = new Surface(contract);
        var map = new TypeMap(contract, plugin, pluginCompilation);
        var mismatches = new List<Mismatch>();
        foreach (var type in surface.TopLevelTypes)
        {
            cancellation.ThrowIfCancellationRequested();
            Check(type, surface, map, mismatches);
        }

        // Both accessors of a property, or a base class and its heirs, often show the same fault.
        var explained = new HashSet<ISymbol?>(
            mismatches.Where(mismatch => mismatch.Rule == Rules.IncompatibleMember).Select(mismatch => mismatch.Found),
            SymbolEqualityComparer.Default
        );
        return
        [
            .. mismatches
                .Where(mismatch => mismatch.Rule != Rules.UndeclaredMember || !explained.Contains(mismatch.Found))
                .GroupBy(mismatch => mismatch.Declared, SymbolEqualityComparer.Default)
                .SelectMany(same =>
                    same.GroupBy(mismatch => (mismatch.Rule, mismatch.Found?.ToString(), mismatch.Advice))
                        .Select(repeats => repeats.First())
                ),
        ];
    }

    private static void Check(INamedTypeSymbol declared, Surface surface, TypeMap map, List<Mismatch> mismatches)
    {
        if (map.Counterpart(declared) is not { } found)
        {
            var owner = declared.ContainingType is null ? null : map.Counterpart(declared.ContainingType);
            var advice =
                declared.ContainingType is null && map.Namesake(declared) is { } stray
                    ? $"It has {stray.ToDisplayString()}: move that to the declared namespace, or add the type."
                    : "Add the type, under the same full name.";
            mismatches.Add(new Mismatch(Rules.MissingType, declared, null, advice) { Owner = owner });
            return;
        }

        var pair = new TypePair(declared, found, surface, map, mismatches);
        if (TypeShapeRules.Check(pair))
        {
            StructRules.Check(pair);
            MemberMatcher.Check(pair);
            UndeclaredMemberRules.Check(pair);
        }

        foreach (var nested in surface.MembersOf(declared).OfType<INamedTypeSymbol>())
        {
            Check(nested, surface, map, mismatches);
        }
    }
}
