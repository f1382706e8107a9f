using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Using;

/// <summary>A reference to add to a compile. A hidden one gives meaning to other assemblies' signatures, but code cannot name its types.</summary>
public sealed record ModuleReference(string Path, bool IsHidden);

/// <summary>Decides what a project's compiler sees of each module: its contract, a facade, or nothing.</summary>
public sealed class CompileScope
{
    private readonly ProjectModules _project;
    private readonly ModuleCatalog _catalog;
    private readonly Dictionary<ModuleName, ReferencedAssembly> _implementers;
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
        (_project, _catalog, _isApp) = (project, catalog, linked is not null);

        // Code that sees a plugin directly must take its types and the module's as the same, unless the app links another.
        bool MayBeLinked(ModuleName module, ReferencedAssembly plugin) =>
            linked is null || !linked.TryGetValue(module, out var name) || name == plugin.Name;
        _implementers = references
            .SelectMany(reference => reference.Implements, (reference, module) => new { reference, module })
            .Where(pair => MayBeLinked(pair.module, pair.reference))
            .GroupBy(pair => pair.module, pair => pair.reference)
            .Where(group => group.Count() == 1)
            .ToDictionary(group => group.Key, group => group.Single());
        Visible = catalog.WithMentions(project.Uses.Concat(project.Implements).Select(item => item.Module).Concat(_implementers.Keys));
    }

    /// <summary>The modules whose types the project's code may name.</summary>
    public HashSet<ModuleName> Visible { get; }

    public IReadOnlyList<Contract> VisibleContracts => field ??= _catalog.ContractsOf(Visible);

    /// <summary>Lists the references, and writes the facades among them.</summary>
    /// <param name="facadeDirectory">Where facades go.</param>
    /// <param name="isNeeded">False for a contract whose types the compiler gets some other way.</param>
    public List<ModuleReference> CreateReferences(string facadeDirectory, Func<Contract, bool> isNeeded)
    {
        // An app names only its motherboard, yet calls an API that mentions modules. Libraries get no such
        // help, because then every contract edit would recompile all of them.
        var references = (_isApp ? _catalog.ContractsOf(_catalog.Modules) : VisibleContracts)
            .Where(isNeeded)
            .Select(contract => new ModuleReference(PathFor(contract, facadeDirectory), IsHidden: !Visible.Contains(contract.Module)))
            .ToList();
        GeneratedFile.DeleteOthers(facadeDirectory, "*.dll", references.Select(reference => reference.Path));
        return references;
    }

    /// <summary>Lists the files from which the compiler explains a missing reference, or says where a symbol is declared.</summary>
    public IEnumerable<string> WriteHints(string directory)
    {
        var visible = Path.Combine(directory, ContractIndex.VisibleFileName);
        GeneratedFile.WriteAdvisory(visible, string.Join(" ", VisibleContracts.Select(contract => contract.Module)));
        var places = VisibleContracts
            .Where(contract => _project.Implementing(contract.Module))
            .Select(contract => contract.Folder.PlacesPath(contract.Module));
        return _catalog.Folders.Select(folder => folder.IndexPath).Concat(places).Where(File.Exists).Append(visible);
    }

    private string PathFor(Contract contract, string facadeDirectory)
    {
        var plugin =
            _project.Implementing(contract.Module) || !_implementers.TryGetValue(contract.Module, out var visible) ? null : visible;
        if (plugin is null && !_project.Implementing(contract.Module))
        {
            return contract.Path;
        }

        var path = Path.Combine(facadeDirectory, Path.GetFileName(contract.Path));
        var key = contract.Entry.Hash + (plugin is null ? _project.AssemblyName : GeneratedFile.VersionOf(plugin.Path));
        GeneratedFile.Ensure(path, key, () => Facade.Create([File.ReadAllBytes(contract.Path)], IdentityOf(plugin)));
        return path;
    }

    private AssemblyNameReference IdentityOf(ReferencedAssembly? plugin)
    {
        using var files = new AssemblyFiles([]);
        return (plugin is null ? null : files.TryOpen(plugin.Path)?.Name) ?? Facade.AnyVersionOf(plugin?.Name ?? _project.AssemblyName);
    }
}
