using IocLink.Checking.Symbols;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Extracting;

/// <summary>Which of the plugin's types belong to which module, and what their contracts declare.</summary>
internal sealed class PluginModules
{
    private readonly Subject _subject;
    private readonly Dictionary<string, ModuleName> _moduleOfType = [];
    private readonly List<(ModuleName Module, IAssemblySymbol Assembly)> _contracts = [];

    /// <summary>Starts with the modules that the plugin implements already.</summary>
    public PluginModules(Subject subject)
    {
        _subject = subject;
        foreach (var module in subject.Plugin.Implements)
        {
            foreach (var type in AssembliesOf(module, subject.Plugin).SelectMany(facade => facade.GetForwardedTypes()))
            {
                _moduleOfType[type.TypeKey()] = module;
            }

            // Otherwise a user that gave up its reference would run other code.
            var links = subject.Solution.Projects.SelectMany(project => project.Links).Where(link => link.Module == module).ToList();
            var isLinkedHere = module == subject.Module || (links.Count > 0 && links.TrueForAll(link => link.Names(subject.Plugin)));
            if (isLinkedHere && subject.Solution.DeclarerOf(module) is { } declarer)
            {
                _contracts.AddRange(AssembliesOf(module, declarer).Select(contract => (module, contract)));
            }
        }
    }

    public void Add(Selection selection, IEnumerable<IAssemblySymbol> contracts)
    {
        _contracts.AddRange(contracts.Select(contract => (_subject.Module, contract)));
        foreach (var type in selection.Types)
        {
            _moduleOfType[type] = _subject.Module;
        }
    }

    /// <summary>The module of a symbol's top-level type.</summary>
    public ModuleName? Of(ISymbol symbol) => _moduleOfType.GetValueOrDefault(symbol.TypeKey());

    /// <summary>Whether code gets this very symbol through a link.</summary>
    public bool Declares(ISymbol symbol) =>
        Of(symbol) is { } module && _contracts.Exists(contract => contract.Module == module && Has(contract.Assembly, symbol));

    public bool HasNamespace(IEnumerable<ModuleName> modules, string name) =>
        _moduleOfType.Any(type => modules.Contains(type.Value) && type.Key.StartsWith(name + ".", StringComparison.Ordinal));

    private static IEnumerable<IAssemblySymbol> AssembliesOf(ModuleName module, Project project) =>
        project
            .Builds.SelectMany(build => build.Compilation.SourceModule.ReferencedAssemblySymbols)
            .Where(assembly => assembly.Name == module.AssemblyName);

    private static bool Has(IAssemblySymbol contract, ISymbol symbol)
    {
        if (symbol.ContainingType is not { } owner)
        {
            return contract.GetTypeByMetadataName(symbol.TypeKey()) is not null;
        }

        // An extension block has no name to look up, and is always declared with its class.
        if (owner.IsExtension || symbol is INamedTypeSymbol { IsExtension: true })
        {
            return Has(contract, owner.TopLevelType());
        }

        var members = contract.GetTypeByMetadataName(owner.FullMetadataName())?.GetMembers(symbol.Name) ?? [];
        return members.Any(member => member.IsExposed() && member.Id() == symbol.Id());
    }
}
