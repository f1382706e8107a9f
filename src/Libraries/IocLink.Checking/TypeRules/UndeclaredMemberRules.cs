using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>A plugin may add anything, except members that would have changed how its callers are compiled.</summary>
internal static class UndeclaredMemberRules
{
    public static void Check(TypePair pair)
    {
        CheckAbstractMembers(pair);
        CheckRequiredMembers(pair);
        CheckStructConstructor(pair);
        CheckEqualityOperator(pair);
    }

    private static void CheckAbstractMembers(TypePair pair)
    {
        if (!Surface.CanInheritDirectly(pair.Declared) || !pair.Declared.IsAbstract)
        {
            return;
        }

        var declared = Unimplemented(pair.Declared).ToLookup(method => method.MetadataName);
        foreach (var slot in Unimplemented(pair.Found))
        {
            if (!declared[slot.MetadataName].Any(method => IsSameSlot(pair, method, slot)))
            {
                var advice = "Types in other assemblies do not know that they must implement it. Give it a body, or declare it.";
                pair.Report(Rules.UndeclaredMember, pair.Declared, slot, advice, Exposure.InheritsSymbol);
            }
        }
    }

    private static bool IsSameSlot(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        if (!pair.Map.SameSignature(declared, found))
        {
            return false;
        }

        // A class implements an interface's method under that interface's name, so the same signature elsewhere will not do.
        return pair.Declared.TypeKind != TypeKind.Interface || pair.Map.Same(declared.ContainingType, found.ContainingType);
    }

    private static IEnumerable<IMethodSymbol> Unimplemented(INamedTypeSymbol type)
    {
        var owners = type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Prepend(type) : type.SelfAndBases();
        var methods = owners.SelectMany(owner => owner.GetMembers()).OfType<IMethodSymbol>().ToList();
        var replaced = new HashSet<ISymbol?>(
            methods.SelectMany(method => method.ExplicitInterfaceImplementations.Append(method.OverriddenMethod)),
            SymbolEqualityComparer.Default
        );
        return methods.Where(method => method.IsAbstract && !replaced.Contains(method));
    }

    private static void CheckRequiredMembers(TypePair pair)
    {
        var required = RequiredMembers(pair.Found).ToList();
        if (required.Count == 0)
        {
            return;
        }

        var known = RequiredMembers(pair.Declared).Select(member => member.Name).ToList();
        foreach (var constructor in pair.Declared.InstanceConstructors.Where(pair.Surface.Contains))
        {
            var counterpart = pair.Found.InstanceConstructors.FirstOrDefault(candidate => pair.Map.SameSignature(constructor, candidate));
            if (counterpart is null || counterpart.Has("SetsRequiredMembers") || IsCopyConstructor(counterpart))
            {
                continue;
            }

            var setByCallers = constructor.Has("SetsRequiredMembers") ? [] : known;
            foreach (var member in required.Where(member => !setByCallers.Contains(member.Name)))
            {
                var advice = "Callers are not made to set it. Remove 'required' or declare it, and keep [SetsRequiredMembers] as declared.";
                pair.Report(Rules.UndeclaredMember, pair.Declared, member, advice);
            }
        }
    }

    private static bool IsCopyConstructor(IMethodSymbol constructor) =>
        constructor is { ContainingType.IsRecord: true, Parameters.Length: 1 }
        && SymbolEqualityComparer.Default.Equals(constructor.Parameters[0].Type, constructor.ContainingType);

    private static IEnumerable<ISymbol> RequiredMembers(INamedTypeSymbol type) =>
        type.SelfAndBases()
            .SelectMany(owner => owner.GetMembers())
            .Where(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true });

    private static void CheckStructConstructor(TypePair pair)
    {
        if (pair.Declared.TypeKind != TypeKind.Struct || WrittenDefaultConstructor(pair.Declared) is not null)
        {
            return;
        }

        if (WrittenDefaultConstructor(pair.Found) is { } constructor)
        {
            var advice = $"Callers compile 'new {pair.Declared.Name}()' to zeroed memory and never run it. Declare it, or remove it.";
            pair.Report(Rules.UndeclaredMember, pair.Declared, constructor, advice);
        }
    }

    private static IMethodSymbol? WrittenDefaultConstructor(INamedTypeSymbol type) =>
        type.InstanceConstructors.FirstOrDefault(constructor => constructor is { Parameters.IsEmpty: true, IsImplicitlyDeclared: false });

    private static void CheckEqualityOperator(TypePair pair)
    {
        if (pair.Declared is not { TypeKind: TypeKind.Class, IsStatic: false } || EqualityOperator(pair.Declared) is not null)
        {
            return;
        }

        if (EqualityOperator(pair.Found) is { } equality)
        {
            var remedy = pair.Found.IsRecord
                ? "Declare the type as a record, or implement it as a class."
                : "Declare the operator, or remove it.";
            var advice = $"Callers compile '==' to a comparison of references and never run it. {remedy}";
            pair.Report(Rules.UndeclaredMember, pair.Declared, equality, advice);
        }
    }

    private static IMethodSymbol? EqualityOperator(INamedTypeSymbol type)
    {
        var operators = type.SelfAndBases().SelectMany(owner => owner.GetMembers(WellKnownMemberNames.EqualityOperatorName));
        return operators.OfType<IMethodSymbol>().FirstOrDefault(method => method.Reach() == Reach.Everyone && TakesOnlyOwnType(method));
    }

    private static bool TakesOnlyOwnType(IMethodSymbol method) =>
        method.Parameters.All(parameter => SymbolEqualityComparer.Default.Equals(parameter.Type, method.ContainingType));
}
