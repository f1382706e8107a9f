using IocLink.Checking.Symbols;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>A generator, and the class that it wrote from what a contract says.</summary>
internal sealed record GeneratorUse(GeneratorView View, INamedTypeSymbol Output);

/// <summary>Finds generated code in the assemblies that were compiled against a contract. Reference assemblies keep its classes.</summary>
internal sealed class GeneratorUses
{
    private const string StampClass = $"{Stamp.TypeNamespace}.{Stamp.TypeName}";

    private static readonly GeneratorView[] Views =
    [
        new JsonView(),
        new BinderView(),
        new OptionsValidatorView(),
        new EndpointValidationView(),
        new RequestDelegateView(),
    ];

    private readonly ILookup<string, GeneratorUse> _byTypeName;

    public GeneratorUses(IAssemblySymbol contract, IAssemblySymbol plugin, Compilation pluginCompilation)
        : this(pluginCompilation.SourceModule.ReferencedAssemblySymbols.Where(assembly => IsUser(assembly, contract, plugin))) { }

    public GeneratorUses(IEnumerable<IAssemblySymbol> users)
    {
        var outputs = users.SelectMany(user => TypesIn(user.GlobalNamespace));
        var uses = outputs.SelectMany(output => Views.Select(view => new GeneratorUse(view, output)));
        _byTypeName = uses.SelectMany(NamesReadBy, (use, name) => (use, name)).ToLookup(read => read.name, read => read.use);
    }

    public IEnumerable<GeneratorUse> Of(INamedTypeSymbol declared) =>
        _byTypeName[declared.FullMetadataName()].Concat(_byTypeName[GeneratorView.EveryType]);

    private static bool IsUser(IAssemblySymbol assembly, IAssemblySymbol contract, IAssemblySymbol plugin)
    {
        // Where both sides have one name, as in 'ioclink compare', nobody here was compiled against the contract.
        if (assembly.Name == plugin.Name || contract.Name == plugin.Name)
        {
            return false;
        }

        // A reference assembly names the contract only if a signature does, but it always keeps the stamp's class.
        var references = assembly.Modules.SelectMany(module => module.ReferencedAssemblies);
        return references.Any(reference => reference.Name == contract.Name) || assembly.GetTypeByMetadataName(StampClass) is not null;
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container)
    {
        var inner = container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type));
        return container is INamespaceSymbol space ? inner.Concat(space.GetNamespaceMembers().SelectMany(TypesIn)) : inner;
    }

    private static IEnumerable<string> NamesReadBy(GeneratorUse use) => use.View.NamesReadFor(use.Output).Distinct();
}
