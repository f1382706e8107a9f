using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>
/// The types around a declared one, as the plugin sees them: the rest of the contract, and the types of referenced assemblies
/// that use the contract, such as the motherboard. They are read only when a rule asks.
/// </summary>
internal sealed class Neighbours
{
    private readonly Lazy<List<INamedTypeSymbol>> _declared;
    private readonly Lazy<List<INamedTypeSymbol>> _ofUsers;
    private readonly Lazy<ILookup<string, IMethodSymbol>> _extensions;
    private readonly Lazy<ILookup<ISymbol?, INamedTypeSymbol>> _implementers;
    private readonly Lazy<List<IMethodSymbol>> _interfaceOverrides;

    public Neighbours(IAssemblySymbol contract, TypeMap map)
    {
        _declared = new(() => [.. Surface.PublicTypes(contract).SelectMany(Surface.WithNested)]);
        _ofUsers = new(() => [.. Users(contract, map.PluginCompilation).SelectMany(user => TypesIn(user.GlobalNamespace))]);
        _extensions = new(() => FindExtensions(map).ToLookup(method => method.Name));
        _implementers = new(FindImplementers);
        _interfaceOverrides = new(() => [.. _declared.Value.Select(map.Counterpart).Concat(_ofUsers.Value).SelectMany(OverridesIn)]);
    }

    /// <summary>The members of interfaces that override a member of a base interface.</summary>
    public IReadOnlyList<IMethodSymbol> InterfaceOverrides => _interfaceOverrides.Value;

    public static IEnumerable<IMethodSymbol> OverridesIn(INamedTypeSymbol? type) =>
        type?.TypeKind == TypeKind.Interface
            ? type.GetMembers().OfType<IMethodSymbol>().Where(method => !method.ExplicitInterfaceImplementations.IsEmpty)
            : [];

    /// <summary>Extension methods, and the getters of extension properties, under their names in metadata.</summary>
    public IEnumerable<IMethodSymbol> ExtensionsNamed(string name) => _extensions.Value[name];

    /// <summary>The classes and structs of users that implement the interface.</summary>
    public IEnumerable<INamedTypeSymbol> ImplementersOf(INamedTypeSymbol type) => _implementers.Value[type.OriginalDefinition];

    private static IEnumerable<IAssemblySymbol> Users(IAssemblySymbol contract, Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblySymbols.Where(assembly =>
            assembly.Modules.First().ReferencedAssemblies.Any(reference => reference.Name == contract.Name)
        );

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var spaces = (container as INamespaceSymbol)?.GetNamespaceMembers() ?? [];
        return container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type)).Concat(spaces.SelectMany(TypesIn));
    }

    private static IEnumerable<IMethodSymbol> ExtensionsIn(INamedTypeSymbol type) =>
        type.IsStatic ? type.GetMembers().OfType<IMethodSymbol>().Where(IsExtension) : [];

    private static bool IsExtension(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, Parameters.IsEmpty: false }
        && method.Reach() == Reach.Everyone
        && (method.IsExtensionMethod || method.Name.StartsWith("get_", StringComparison.Ordinal));

    private IEnumerable<IMethodSymbol> FindExtensions(TypeMap map)
    {
        var declared = _declared.Value.SelectMany(ExtensionsIn).Select(method => Implementation(map, method));
        var linq = map.PluginCompilation.GetTypesByMetadataName("System.Linq.Enumerable");
        return declared.OfType<IMethodSymbol>().Concat(_ofUsers.Value.Concat(linq).SelectMany(ExtensionsIn));
    }

    private static IMethodSymbol? Implementation(TypeMap map, IMethodSymbol declared)
    {
        var namesakes = map.Counterpart(declared.ContainingType)?.GetMembers(declared.Name) ?? [];
        return namesakes.OfType<IMethodSymbol>().FirstOrDefault(method => map.SameSignature(declared, method));
    }

    private ILookup<ISymbol?, INamedTypeSymbol> FindImplementers()
    {
        var types = _ofUsers.Value.Where(type => type.TypeKind != TypeKind.Interface);
        var pairs = types.SelectMany(type => type.AllInterfaces.Select(implemented => (Type: type, Interface: implemented)));
        return pairs.ToLookup(pair => (ISymbol?)pair.Interface.OriginalDefinition, pair => pair.Type, SymbolEqualityComparer.Default);
    }
}
