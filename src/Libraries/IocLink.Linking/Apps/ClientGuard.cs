using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>Finds the routes by which a client app reaches <c>@env/server</c>.</summary>
/// <param name="project">The app's project file.</param>
/// <param name="graph">Its references.</param>
/// <param name="link">What was linked into it.</param>
/// <param name="placeOfLink">Where the map names a module's plugin.</param>
public sealed class ClientGuard(string project, DependencyGraph graph, LinkResult link, Func<ModuleName, Place?> placeOfLink)
{
    public static Finding Report(Place place, IReadOnlyList<string> chain, bool onlyWarns)
    {
        var message = $"{Describe(chain)} Use {ModuleName.ClientEnv} there, or keep that code out of the client.";
        if (onlyWarns)
        {
            return Rules.ServerEnvOnClient.At(place, message).AsWarning();
        }

        var alternative = "For shared code that a client never runs, set IocLinkServerEnvOnClient to stub in Directory.Build.props.";
        return Rules.ServerEnvOnClient.At(place, $"{message} {alternative}");
    }

    public IEnumerable<Finding> Check(IEnumerable<EnvUser> users, bool onlyWarns, bool stubs)
    {
        foreach (var user in users.Where(user => user.Stamp.UsesServer))
        {
            if (stubs && !user.Stamp.HoldsServerValues)
            {
                continue;
            }

            var (place, chain) = RouteTo(user.Assembly);
            yield return stubs ? CannotStub(place, chain, user.Assembly) : Report(place, chain, onlyWarns);
        }
    }

    private static Finding CannotStub(Place place, IReadOnlyList<string> chain, ReferencedAssembly assembly) =>
        Rules.ServerEnvOnClient.At(
            place,
            $"{Describe(chain)} It cannot be stubbed, because {assembly.Name} was built with server values compiled in. "
                + "Set IocLinkServerEnvOnClient to stub for that project too."
        );

    private static string Describe(IReadOnlyList<string> chain) =>
        $"{chain[0]} is a client, but reaches the server's environment: {string.Join(" -> ", chain)} -> {ModuleName.ServerEnv}.";

    private static bool IsBuiltBy(Library? library, string assemblyPath) =>
        library?.Project is { } file
        && assemblyPath.StartsWith(Path.GetDirectoryName(file) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private (Place Place, List<string> Chain) RouteTo(ReferencedAssembly assembly)
    {
        var library = graph.Of(assembly) ?? graph.Package(assembly.Name);
        var route = library is null ? [] : graph.ChainTo(library, candidate => !link.Unused.Contains(candidate.Id));
        var first = route.FirstOrDefault();
        var firstName = first?.Name ?? assembly.Name;
        var linked = link.Modules.FirstOrDefault(module => module.PluginName == firstName || IsBuiltBy(first, module.PluginPath));

        var chain = new List<string> { Path.GetFileNameWithoutExtension(project) };
        if (first is null && linked is null)
        {
            // A private reference of a library is in no graph, so the steps in between are unknown.
            chain.Add("(a library)");
        }

        chain.Add(linked is null ? firstName : $"{firstName} (linked for {linked.Module})");
        chain.AddRange(route.Skip(1).Select(step => step.Name));

        var placeInMap = linked is null ? null : placeOfLink(linked.Module);
        return (placeInMap ?? first?.PlaceOfReferenceIn(project) ?? new Place(project, 1, 1), chain);
    }
}
