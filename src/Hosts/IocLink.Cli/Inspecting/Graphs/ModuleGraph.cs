using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Compiling;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;
using IocLink.Linking.Verifying;

namespace IocLink.Cli.Inspecting.Graphs;

/// <summary>Who declares, uses and implements each module of a build. Which plugin won is what each app's link recorded.</summary>
public sealed class ModuleGraph : IDisposable
{
    private readonly IReadOnlyList<ProjectDescription> _projects;
    private readonly bool _isBuilt;
    private readonly List<(string App, LinkResult Link)> _apps;
    private readonly string[] _paths;
    private readonly AssemblyFiles _files;
    private readonly List<Participant> _assemblies;
    private readonly Dictionary<Participant, List<ModuleName>> _uses = [];

    private ModuleGraph(IReadOnlyList<ProjectDescription> projects, bool isBuilt)
    {
        _projects = projects;
        _isBuilt = isBuilt;
        var built = isBuilt ? projects : [];
        _apps = [.. built.Where(project => project.IsApp).Select(app => (app.Name, LinkResult.Read(app.Directory)))];
        _paths = [.. built.Select(project => project.Assembly).Union(PrebuiltAssemblies())];
        _files = new AssemblyFiles(_paths);

        var readable = _paths.Where(path => _files.TryOpen(path) is not null);
        _assemblies = [.. readable.Select(path => new Participant(new ReferencedAssembly(path), _files))];
    }

    /// <param name="projects">The projects, once for each framework.</param>
    /// <param name="isBuilt">If false, their assemblies and links may be stale, and only their project files count.</param>
    public static List<ModuleNode> Of(IReadOnlyList<ProjectDescription> projects, bool isBuilt)
    {
        using var graph = new ModuleGraph(projects, isBuilt);
        return [.. graph.Nodes()];
    }

    public void Dispose() => _files.Dispose();

    private static IEnumerable<ModuleName> ModulesTakenFrom(Participant plugin, Participant user) =>
        plugin.Stamp.Implements.Where(module => DirectBindings.FirstBoundType(user.Metadata, plugin, module) is not null);

    private IEnumerable<string> PrebuiltAssemblies()
    {
        var projectNames = _projects.Select(project => project.Name).ToHashSet();
        var packaged = _projects.SelectMany(project => project.Packages);
        var linked = _apps.SelectMany(app => app.Link.Participants.Concat(app.Link.DirectReferences.Select(reference => reference.User)));
        return packaged.Concat(linked).Where(path => !projectNames.Contains(Path.GetFileNameWithoutExtension(path)));
    }

    private IEnumerable<ModuleNode> Nodes()
    {
        var declarers = NamesByModule(project => project.Declares.Concat(project.Generates), assembly => assembly.Stamp.Declares);
        var users = NamesByModule(project => project.Uses, UsesOf);
        var plugins = NamesByModule(project => project.Implements, assembly => assembly.Stamp.Implements);
        var links = LinksByModule();
        var modules = declarers.Concat(users).Concat(plugins).Select(group => group.Key);
        foreach (var module in modules.Distinct().InOrdinalOrder())
        {
            yield return new ModuleNode(
                module.Text,
                KindOf(module),
                [.. declarers[module]],
                [.. users[module]],
                [.. plugins[module].Union(links[module].Select(link => link.Plugin))],
                _isBuilt ? [.. links[module]] : null,
                _isBuilt ? UnusedMembersOf(module) : null
            );
        }
    }

    private ILookup<ModuleName, string> NamesByModule(
        Func<ProjectDescription, IEnumerable<ModuleName>> inProject,
        Func<Participant, IEnumerable<ModuleName>> inAssembly
    )
    {
        var fromProjects = _projects.SelectMany(inProject, (project, module) => (Module: module, project.Name));
        var fromAssemblies = _assemblies.SelectMany(inAssembly, (assembly, module) => (Module: module, assembly.Name));
        var pairs = fromProjects.Union(fromAssemblies).OrderBy(pair => pair.Name, StringComparer.Ordinal);
        return pairs.ToLookup(pair => pair.Module, pair => pair.Name);
    }

    // Code that references a plugin uses its module too, although not by way of a link.
    private List<ModuleName> UsesOf(Participant user)
    {
        if (!_uses.TryGetValue(user, out var uses))
        {
            var plugins = _assemblies.Where(plugin => user.References(plugin.Name));
            uses = [.. user.Uses.Union(plugins.SelectMany(plugin => ModulesTakenFrom(plugin, user)))];
            _uses[user] = uses;
        }

        return uses;
    }

    private ILookup<ModuleName, AppLink> LinksByModule()
    {
        var apps = _apps.OrderBy(app => app.App, StringComparer.Ordinal);
        var pairs = apps.SelectMany(
            app => app.Link.Modules,
            (app, linked) => (linked.Module, Link: new AppLink(app.App, linked.PluginName))
        );
        return pairs.Distinct().ToLookup(pair => pair.Module, pair => pair.Link);
    }

    private ModuleKind KindOf(ModuleName module)
    {
        if (module.IsEnv)
        {
            return ModuleKind.Environment;
        }

        return _projects.Any(project => project.Generates.Contains(module)) ? ModuleKind.Generated : ModuleKind.Contract;
    }

    private List<UnusedMember> UnusedMembersOf(ModuleName module)
    {
        var declarer = _assemblies.Find(assembly => assembly.Stamp.Declares.Contains(module));
        if (declarer?.Stamp.ContractOf(module) is not { } contract)
        {
            return [];
        }

        // Reading a constant leaves no reference to its module.
        var users = _assemblies.Where(assembly => UsesOf(assembly).Contains(module) || assembly.Stamp.Constants.Count > 0);
        return UnusedMembers.Find(contract, [.. users.Select(user => new ContractUse(user, contract, _paths))], PlacesOf(module));
    }

    private Dictionary<string, Place> PlacesOf(ModuleName module)
    {
        if (_projects.FirstOrDefault(project => project.Declares.Contains(module)) is not { } declarer)
        {
            return [];
        }

        var contracts = new ContractFolder(Path.Combine(declarer.Directory, "contracts"));
        return DeclarationPlaces.Parse(File.ReadAllText(contracts.PlacesPath(module)));
    }
}
