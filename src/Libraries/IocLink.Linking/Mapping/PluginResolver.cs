using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;

namespace IocLink.Linking.Mapping;

/// <summary>
/// Decides which plugin wins, in the order that docs/reference.md gives. The linker asks it and records the outcome in a
/// <see cref="Apps.LinkResult"/>, from which the app's compile, the later checks and the tool take it.
/// </summary>
public sealed class PluginResolver
{
    private readonly ProjectModules _project;
    private readonly ILookup<ModuleName, Link> _links;

    public PluginResolver(ProjectModules project, IReadOnlyList<Link> map)
    {
        _project = project;
        Links = WithoutOverriddenDefaults(map);
        _links = Links.ToLookup(link => link.Module);
    }

    /// <summary>The map, without the defaults that another link overrides.</summary>
    public IReadOnlyList<Link> Links { get; }

    /// <summary>In a test project, the assemblies that it references itself. Empty in any other.</summary>
    public IReadOnlyList<ReferencedAssembly> UnderTest { get; init; } = [];

    /// <summary>Where the map names a module's plugin, or null if it does not.</summary>
    public static Place? PlaceIn(IReadOnlyList<Link> map, ModuleName module) =>
        WithoutOverriddenDefaults(map).FirstOrDefault(link => link.Module == module)?.Locate();

    /// <summary>
    /// The referenced plugins whose types a compile takes for their modules' own. That is each module's only visible
    /// implementation, unless the app has linked another.
    /// </summary>
    /// <param name="references">What the code can see.</param>
    /// <param name="linked">In an app, the assembly name that each module is linked to.</param>
    public static Dictionary<ModuleName, ReferencedAssembly> SeenDirectly(
        IReadOnlyList<ReferencedAssembly> references,
        IReadOnlyDictionary<ModuleName, string>? linked
    )
    {
        var plugins = new Dictionary<ModuleName, ReferencedAssembly>();
        foreach (var implementers in references.ByModule(reference => reference.Implements))
        {
            var module = implementers.Key;
            var candidates = implementers.ToList();
            if (linked is not null && linked.TryGetValue(module, out var linkedName))
            {
                candidates.RemoveAll(candidate => candidate.Name != linkedName);
            }

            if (candidates.Count == 1)
            {
                plugins[module] = candidates[0];
            }
        }

        return plugins;
    }

    public PluginChoice Resolve(ModuleName module)
    {
        if (_project.Implementing(module))
        {
            return new PluginChoice.Own();
        }

        var links = _links[module].ToList();
        if (links.Count > 1)
        {
            return new PluginChoice.Ambiguous(links);
        }

        // A plugin's own tests get the plugin they reference, whichever one the shared map prefers.
        var link = links.FirstOrDefault();
        var referenced = UnderTest.Where(assembly => assembly.Implements.Contains(module)).ToList();
        if (referenced.Count == 1 && !IsWrittenInProject(link))
        {
            return new PluginChoice.UnderTest(referenced[0]);
        }

        return link is null ? new PluginChoice.None() : new PluginChoice.Mapped(link);
    }

    /// <summary>Where a problem with a module's plugin is reported: at its link, or else at the project.</summary>
    public Place PlaceOf(ModuleName module) => _links[module].FirstOrDefault()?.Locate() ?? _project.Place;

    private static List<Link> WithoutOverriddenDefaults(IReadOnlyList<Link> map)
    {
        var overridden = new HashSet<ModuleName>(map.Where(link => !link.IsDefault).Select(link => link.Module));
        return [.. map.Where(link => !link.IsDefault || !overridden.Contains(link.Module))];
    }

    private bool IsWrittenInProject(Link? link) => link?.Locate().File == _project.File;
}
