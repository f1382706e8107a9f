using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Hosting;

/// <summary>How a web app's MVC application parts differ when another project hosts it. All are assembly names.</summary>
/// <param name="App">The hosted app.</param>
/// <param name="Missing">The parts that it names, and that the host does not have.</param>
/// <param name="Added">The parts that it would name, had it referenced the host's plugins.</param>
public sealed record PartChange(string App, IReadOnlyList<string> Missing, IReadOnlyList<string> Added);

/// <summary>
/// A web app is compiled with the name of each assembly that uses MVC, its plugins included. A test that hosts it links for itself,
/// and so may have others.
/// </summary>
/// <param name="hostName">The assembly name of the project that hosts the app.</param>
/// <param name="hostLink">That project's link.</param>
/// <param name="shipped">The assemblies in its output.</param>
/// <param name="readGraph">Is called only if a link differs.</param>
public sealed class WebParts(
    string hostName,
    LinkResult hostLink,
    IReadOnlyList<ReferencedAssembly> shipped,
    Func<DependencyGraph> readGraph
) : IDisposable
{
    public const string MvcAssembly = "Microsoft.AspNetCore.Mvc.Core";

    private const string MvcPrefix = "Microsoft.AspNetCore.Mvc";

    private readonly AssemblyFiles _files = new(shipped.Select(assembly => assembly.Path));

    private DependencyGraph Graph => field ??= readGraph();

    public PartChange ChangeOf(ReferencedAssembly app, LinkResult appLink)
    {
        var relinked = appLink.Modules.Where(own => PluginOf(own.Module) is { } other && other != own.PluginName).ToList();
        if (relinked.Count == 0 || _files.TryOpen(app.Path) is not { } assembly)
        {
            return new PartChange(app.Name, [], []);
        }

        var parts = assembly.CustomAttributes.Where(attribute => attribute.Is("ApplicationPartAttribute"));
        var named = parts.Select(attribute => attribute.ConstructorArguments[0].Value).OfType<string>().ToList();
        var missing = named.Except(shipped.Select(other => other.Name), StringComparer.OrdinalIgnoreCase).ToList();

        var brought = Sequences.Closure(relinked.SelectMany(module => ShippedPluginOf(module.Module)), NeedsOf);
        var added = brought.Where(UsesMvc).Select(part => part.Name).Except(named).Except([app.Name]).ToList();

        // A test's other controllers are served along with its fake ones, so it only takes the place of a part.
        if (relinked.Exists(module => PluginOf(module.Module) == hostName && missing.Contains(module.PluginName)))
        {
            added.Add(hostName);
        }

        return new PartChange(app.Name, missing, [.. added.InOrdinalOrder()]);
    }

    public void Dispose() => _files.Dispose();

    private static bool IsMvc(AssemblyNameReference name) => name.Name.StartsWith(MvcPrefix, StringComparison.Ordinal);

    private string? PluginOf(ModuleName module) => hostLink.Modules.FirstOrDefault(linked => linked.Module == module)?.PluginName;

    private IEnumerable<ReferencedAssembly> ShippedPluginOf(ModuleName module) => shipped.Where(other => other.Name == PluginOf(module));

    /// <summary>What comes with an assembly: its references, also a library of pages that its code never mentions, and its plugins.</summary>
    private IEnumerable<ReferencedAssembly> NeedsOf(ReferencedAssembly assembly)
    {
        if (_files.TryOpen(assembly.Path)?.MainModule is not { } metadata)
        {
            return [];
        }

        var libraries = Graph.Of(assembly) is { } library ? Graph.DependenciesOf(library).ToList() : [];
        var names = metadata.AssemblyReferences.Select(reference => reference.Name).ToList();
        var referenced = shipped.Where(other => names.Contains(other.Name) || libraries.Contains(Graph.Of(other)!));
        return referenced.Concat(StampReader.Read(metadata).Uses.SelectMany(ShippedPluginOf));
    }

    // As the Razor SDK decides it: by a reference to MVC, direct or not.
    private bool UsesMvc(ReferencedAssembly assembly)
    {
        if (assembly.Name.StartsWith(MvcPrefix, StringComparison.Ordinal) || _files.TryOpen(assembly.Path) is not { } opened)
        {
            return false;
        }

        var closure = Sequences.Closure([opened], next =>
            next.MainModule.AssemblyReferences.Select(_files.Resolve).OfType<AssemblyDefinition>()
        );
        return closure.Exists(next => next.MainModule.AssemblyReferences.Any(IsMvc));
    }
}
