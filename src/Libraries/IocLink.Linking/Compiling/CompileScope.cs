using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Mapping;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Compiling;

/// <summary>A reference to add to a compile.</summary>
/// <param name="Path">A contract or a facade.</param>
/// <param name="IsHidden">If so, it gives meaning to other assemblies' signatures, but code cannot name its types.</param>
public sealed record ModuleReference(string Path, bool IsHidden);

/// <summary>Decides what a project's compiler sees of each module: its contract, a facade, or nothing.</summary>
public sealed class CompileScope
{
    private readonly ProjectModules _project;
    private readonly ModuleCatalog _catalog;
    private readonly Dictionary<ModuleName, ReferencedAssembly> _pluginsSeenDirectly;
    private readonly bool _isApp;

    /// <param name="project">The project being compiled.</param>
    /// <param name="catalog">What its references declare.</param>
    /// <param name="references">The references that its code may use.</param>
    /// <param name="linked">In an app, the assembly name that each module is linked to.</param>
    public CompileScope(
        ProjectModules project,
        ModuleCatalog catalog,
        IReadOnlyList<ReferencedAssembly> references,
        IReadOnlyDictionary<ModuleName, string>? linked
    )
    {
        _project = project;
        _catalog = catalog;
        _isApp = linked is not null;
        _pluginsSeenDirectly = PluginResolver.SeenDirectly(references, linked);

        var named = project.Uses.Concat(project.Implements).Select(item => item.Module);
        Visible = catalog.WithMentions(named.Concat(_pluginsSeenDirectly.Keys));
    }

    /// <summary>The modules whose types the project's code may name.</summary>
    public HashSet<ModuleName> Visible { get; }

    public IReadOnlyList<Contract> VisibleContracts => field ??= _catalog.ContractsOf(Visible);

    public IReadOnlyList<Contract> ImplementedContracts => [.. VisibleContracts.Where(contract => _project.Implementing(contract.Module))];

    /// <summary>Lists the references, and writes the facades among them.</summary>
    /// <param name="facadeDirectory">Where facades go.</param>
    /// <param name="isNeeded">False for a contract whose types the compiler gets some other way.</param>
    /// <param name="log">Hears why a facade is written or kept.</param>
    public List<ModuleReference> CreateReferences(string facadeDirectory, Func<Contract, bool> isNeeded, CacheLog log)
    {
        // An app names only its motherboard, yet calls an API that mentions modules. Libraries get no such
        // help, because then every contract edit would recompile all of them.
        var contracts = _isApp ? _catalog.ContractsOf(_catalog.Modules) : VisibleContracts;
        var references = new List<ModuleReference>();
        foreach (var contract in contracts.Where(isNeeded))
        {
            var path = EnsureContractOrFacade(contract, facadeDirectory, log);
            references.Add(new ModuleReference(path, IsHidden: !Visible.Contains(contract.Module)));
        }

        GeneratedFile.DeleteOthers(facadeDirectory, "*.dll", references.Select(reference => reference.Path));
        return references;
    }

    /// <summary>
    /// What other build steps need in order to follow any reference to a module. They are not given the assembly that is being
    /// built, so for a module that it implements they get the contract.
    /// </summary>
    public List<string> CreateStepReferences(string facadeDirectory, CacheLog log)
    {
        string PathOf(Contract contract) =>
            _project.Implementing(contract.Module) ? contract.Path : EnsureContractOrFacade(contract, facadeDirectory, log);

        return [.. _catalog.ContractsOf(_catalog.Modules).Select(PathOf)];
    }

    /// <summary>Lists the files from which the compiler explains a missing reference, or says where a symbol is declared.</summary>
    public IEnumerable<string> WriteHints(string directory)
    {
        var visible = Path.Combine(directory, ContractIndex.VisibleFileName);
        GeneratedFile.WriteAdvisory(visible, string.Join(" ", VisibleContracts.Select(contract => contract.Module)));

        var indexes = _catalog.Folders.Select(folder => folder.IndexPath);
        var places = ImplementedContracts.Select(contract => contract.Folder.PlacesPath(contract.Module));
        return indexes.Concat(places).Where(File.Exists).Append(visible);
    }

    private static AssemblyNameReference IdentityOf(ReferencedAssembly plugin)
    {
        using var files = new AssemblyFiles([]);
        return files.TryOpen(plugin.Path)?.Name ?? Facade.AnyVersionOf(plugin.Name);
    }

    private string EnsureContractOrFacade(Contract contract, string facadeDirectory, CacheLog log)
    {
        if (_project.Implementing(contract.Module))
        {
            var key = new CacheKey().Add("the assembly's name", _project.AssemblyName);
            return EnsureFacade(key, () => Facade.AnyVersionOf(_project.AssemblyName));
        }

        if (_pluginsSeenDirectly.TryGetValue(contract.Module, out var plugin))
        {
            return EnsureFacade(new CacheKey().AddFile(plugin.Path), () => IdentityOf(plugin));
        }

        return contract.Path;

        string EnsureFacade(CacheKey targetKey, Func<AssemblyNameReference> target)
        {
            var path = Path.Combine(facadeDirectory, Path.GetFileName(contract.Path));
            var file = new CachedFile($"the compiler's facade of {contract.Module}", path, log);
            file.Ensure(targetKey.Add("the contract", contract.Entry.Hash), () =>
                Facade.Create([File.ReadAllBytes(contract.Path)], target())
            );
            return path;
        }
    }
}
