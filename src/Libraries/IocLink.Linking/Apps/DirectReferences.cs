using IocLink.Core.Formats;
using IocLink.Linking.Mapping;

namespace IocLink.Linking.Apps;

/// <summary>An assembly that was compiled with a plugin in sight, and so may be bound to it without any link.</summary>
/// <param name="User">Its path, or the empty string for the app itself.</param>
/// <param name="UserProject">The project file that has the reference.</param>
/// <param name="Module">What the plugin implements.</param>
/// <param name="Plugin">The plugin.</param>
/// <param name="Winner">The other plugin that the app has chosen for the module, or the empty string.</param>
public sealed record DirectReference(string User, string UserProject, ModuleName Module, ReferencedAssembly Plugin, string Winner)
{
    /// <summary>Whether binding to the plugin may be meant: in a test's own code, or where direct references are permitted.</summary>
    public bool MayBeMeant { get; init; }

    internal static DirectReference Parse(string[] fields)
    {
        var project = fields[4].Length > 0 ? fields[4] : null;
        var package = fields[5].Length > 0 ? fields[5] : null;
        var plugin = new ReferencedAssembly(fields[3]) { Project = project, Package = package };
        return new DirectReference(fields[0], fields[1], new ModuleName(fields[2]), plugin, fields[6])
        {
            MayBeMeant = bool.Parse(fields[7]),
        };
    }

    internal string[] ToFields() =>
        [User, UserProject, Module.Text, Plugin.Path, Plugin.Project ?? "", Plugin.Package ?? "", Winner, MayBeMeant.ToString()];
}

/// <summary>Lists who references a plugin directly. Whether they use its types shows only once the app is compiled.</summary>
/// <param name="app">The project that links.</param>
/// <param name="resolver">Its choices.</param>
/// <param name="live">The libraries that it runs with.</param>
/// <param name="linked">The plugin of each module that it uses.</param>
internal sealed class DirectReferences(
    App app,
    PluginResolver resolver,
    IReadOnlyCollection<Library> live,
    IReadOnlyDictionary<ModuleName, Participant> linked
)
{
    private readonly ILookup<Library, Library> _dependents = live.SelectMany(app.Graph.DependenciesOf, (from, to) => new { from, to })
        .ToLookup(edge => edge.to, edge => edge.from);

    private readonly HashSet<ReferencedAssembly> _visible = [.. app.VisibleAssemblies];

    public IEnumerable<DirectReference> Find()
    {
        var shipped = live.SelectMany(app.AssembliesOf).Concat(app.LooseReferences);
        return shipped.SelectMany(plugin => plugin.Implements.SelectMany(module => FindFor(module, plugin)));
    }

    private IEnumerable<DirectReference> FindFor(ModuleName module, ReferencedAssembly plugin)
    {
        var winner = WinnerOver(plugin, module);
        if (_visible.Contains(plugin) && !AppMeansToBind(module))
        {
            yield return new DirectReference("", app.Project.File, module, plugin, winner)
            {
                MayBeMeant = app.IsTest || app.AllowsDirectReferences,
            };
        }

        // A plugin may wrap another one of its module, also by way of its own libraries.
        var wrapper = linked.TryGetValue(module, out var chosen) ? app.Graph.Of(chosen.Reference) : null;
        var users = UsersOf(plugin).Where(user => user != plugin && !user.Implements.Contains(module));
        foreach (var user in users.Where(user => winner.Length == 0 || !IsOnlyInside(wrapper, user)))
        {
            yield return new DirectReference(user.Path, user.Project ?? app.Project.File, module, plugin, winner)
            {
                MayBeMeant = app.AllowsDirectReferences || user.AllowsDirectReferences,
            };
        }
    }

    private IEnumerable<ReferencedAssembly> UsersOf(ReferencedAssembly plugin)
    {
        if (app.Graph.Of(plugin) is not { } library)
        {
            // No graph says who references a loose DLL.
            return _visible.Where(assembly => assembly.Package is null);
        }

        return Sequences.Closure(_dependents[library], dependent => _dependents[dependent]).SelectMany(app.AssembliesOf);
    }

    private bool IsOnlyInside(Library? wrapper, ReferencedAssembly user)
    {
        if (wrapper is null || _visible.Contains(user) || app.Graph.Of(user) is not { } library)
        {
            return false;
        }

        return app.Graph.Closure([wrapper]).Contains(library);
    }

    // A fake may wrap the real plugin, and a test may compare several.
    private bool AppMeansToBind(ModuleName module) =>
        app.Project.Implementing(module) || (app.IsTest && _visible.Count(assembly => assembly.Implements.Contains(module)) > 1);

    private string WinnerOver(ReferencedAssembly plugin, ModuleName module)
    {
        if (linked.TryGetValue(module, out var chosen))
        {
            return chosen.Name == plugin.Name ? "" : chosen.Name;
        }

        // Nothing uses the module by way of its contract, so a default has no part in the app.
        return resolver.Resolve(module) switch
        {
            PluginChoice.Own => app.Project.Name,
            PluginChoice.UnderTest other when other.Plugin != plugin => other.Plugin.Name,
            PluginChoice.Mapped { Link: { IsDefault: false } link } when !link.Names(plugin) => link.Target,
            _ => "",
        };
    }
}
