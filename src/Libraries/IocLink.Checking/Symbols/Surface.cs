using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>The part of a contract that other assemblies can reach.</summary>
public sealed class Surface
{
    private readonly HashSet<INamedTypeSymbol> _inheritable = new(SymbolEqualityComparer.Default);

    public Surface(IAssemblySymbol contract)
    {
        TopLevelTypes = [.. PublicTypes(contract)];

        // A class without a usable constructor can still be inherited through a subclass that has one.
        foreach (var type in TopLevelTypes.SelectMany(WithNested).Where(CanInheritDirectly))
        {
            _inheritable.UnionWith(type.SelfAndBases().Select(ancestor => ancestor.OriginalDefinition));
        }
    }

    public IReadOnlyList<INamedTypeSymbol> TopLevelTypes { get; }

    public static IEnumerable<INamedTypeSymbol> PublicTypes(IAssemblySymbol contract) =>
        TypesIn(contract.GlobalNamespace).Where(type => type.Reach() == Reach.Everyone);

    public static bool CanInheritDirectly(INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Interface)
        {
            return true;
        }

        var isOpenClass = type is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false };
        return isOpenClass && type.InstanceConstructors.Any(constructor => constructor.Reach() > Reach.Nobody);
    }

    public static IEnumerable<INamedTypeSymbol> WithNested(INamedTypeSymbol type) =>
        type.GetTypeMembers().Where(nested => nested.Reach() > Reach.Nobody && !IsScaffolding(nested)).SelectMany(WithNested).Prepend(type);

    public bool IsInheritable(INamedTypeSymbol type) => _inheritable.Contains(type);

    public bool Contains(ISymbol member) =>
        member.Reach() == Reach.Everyone || (member.Reach() == Reach.Heirs && IsInheritable(member.ContainingType));

    public IEnumerable<ISymbol> MembersOf(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => Contains(member) && !IsScaffolding(member));

    // Callers bind to the static methods that the compiler makes of an extension block. A fixed buffer's type has no symbol
    // in source, and follows from its field.
    private static bool IsScaffolding(ISymbol member) =>
        member is INamedTypeSymbol type && (type.IsExtension || type.Name.EndsWith(">e__FixedBuffer", StringComparison.Ordinal));

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));
}
