using IocLink.Checking.Completing;
using IocLink.Checking.Generators;
using IocLink.Checking.Symbols;
using IocLink.Checking.Values;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking;

/// <summary>
/// Compares an implementation with a contract. Callers are compiled against the contract and never again, so the rules
/// follow two things: what the runtime binds, and what the compiler copies into callers. <see cref="RuleSet"/> lists them.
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
        var generators = new GeneratorUses(contract, plugin, pluginCompilation);
        var mismatches = new List<Mismatch>();
        foreach (var type in surface.TopLevelTypes)
        {
            cancellation.ThrowIfCancellationRequested();
            CheckType(type, surface, map, generators, mismatches);
        }

        return WithoutRepeats(WithoutExplainedAdditions(mismatches));
    }

    /// <summary>Checks only what source generators wrote into some of the compilation's references.</summary>
    public static IReadOnlyList<Mismatch> CheckGenerators(
        IAssemblySymbol contract,
        IAssemblySymbol plugin,
        Compilation pluginCompilation,
        IEnumerable<IAssemblySymbol> users
    )
    {
        var surface = new Surface(contract);
        var map = new TypeMap(contract, plugin, pluginCompilation);
        var generators = new GeneratorUses(users);
        var mismatches = new List<Mismatch>();
        foreach (var declared in surface.TopLevelTypes.SelectMany(Surface.WithNested))
        {
            if (map.Counterpart(declared) is { } found)
            {
                GeneratorRules.Check(new TypePair(declared, found, surface, map, mismatches), generators);
            }
        }

        return WithoutRepeats(mismatches);
    }

    private static void CheckType(
        INamedTypeSymbol declared,
        Surface surface,
        TypeMap map,
        GeneratorUses generators,
        List<Mismatch> mismatches
    )
    {
        if (map.Counterpart(declared) is not { } found)
        {
            mismatches.Add(MissingType(declared, map));
            return;
        }

        var pair = new TypePair(declared, found, surface, map, mismatches);
        RuleSet.CheckType(pair);
        InitialValueRules.Check(pair);
        GeneratorRules.Check(pair, generators);
        foreach (var nested in surface.MembersOf(declared).OfType<INamedTypeSymbol>())
        {
            CheckType(nested, surface, map, generators, mismatches);
        }
    }

    private static Mismatch MissingType(INamedTypeSymbol declared, TypeMap map)
    {
        var missing = new Mismatch(Rules.MissingType, declared, null, "Add the type, under the same full name.");
        if (declared.ContainingType is { } outer)
        {
            return missing with { Owner = map.Counterpart(outer) };
        }

        if (map.Namesake(declared) is { } stray)
        {
            return missing with { Advice = $"It has {stray.ToDisplayString()}: move that to the declared namespace, or add the type." };
        }

        if (CompleteTypes.ObstacleTo(declared) is { } obstacle)
        {
            return missing with { Advice = $"A plugin does not get this type by itself, because {obstacle}. {missing.Advice}" };
        }

        return missing;
    }

    // A member with the wrong signature is also one that the contract does not declare, which needs no second report.
    private static IEnumerable<Mismatch> WithoutExplainedAdditions(List<Mismatch> mismatches)
    {
        var incompatible = mismatches.Where(mismatch => mismatch.Rule == Rules.IncompatibleMember).Select(mismatch => mismatch.Found);
        var explained = new HashSet<ISymbol?>(incompatible, SymbolEqualityComparer.Default);
        return mismatches.Where(mismatch => mismatch.Rule != Rules.UndeclaredMember || !explained.Contains(mismatch.Found));
    }

    // Both accessors of a property, or a base class and its heirs, often show the same fault.
    private static List<Mismatch> WithoutRepeats(IEnumerable<Mismatch> mismatches)
    {
        var distinct = new List<Mismatch>();
        foreach (var ofOneSymbol in mismatches.GroupBy(mismatch => mismatch.Declared, SymbolEqualityComparer.Default))
        {
            var faults = ofOneSymbol.GroupBy(mismatch => (mismatch.Rule, mismatch.Found?.ToString(), mismatch.Advice));
            distinct.AddRange(faults.Select(repeats => repeats.First()));
        }

        return distinct;
    }
}
