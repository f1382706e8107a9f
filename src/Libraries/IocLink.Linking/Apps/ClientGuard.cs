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
        var remedy = $"Use {ModuleName.ClientEnv} there, or keep that code out of the client.";
        var finding = Rules.ServerEnvOnClient.At(
            place,
            $"{Describe(chain)} {remedy}{(onlyWarns ? "" : " For shared code that a client never runs, set IocLinkServerEnvOnClient to stub in Directory.Build.props.")}"
        );
        return onlyWarns ? finding.AsWarning() : finding;
    }

    public IEnumerable<Finding> Check(IEnumerable<EnvUser> users, bool onlyWarns, bool stubs)
    {
        foreach (var user in users.Where(user => user.Stamp.UsesServer && (!stubs || user.Stamp.HoldsServerValues)))
        {
            var (place, chain) = RouteTo(user.Assembly);
            yield return !stubs
                ? Report(place, chain, onlyWarns)
                : Rules.ServerEnvOnClient.At(
                    place,
                    $"{Describe(chain)} It cannot be stubbed, because {user.Assembly.Name} was built with server values compiled in. Set IocLinkServerEnvOnClient to stub for that project too."
                );
        }
    }

    private static string Describe(IReadOnlyList<string> chain) =>
        $"{chain[0]} is a client, but reaches the server's environment: {string.Join(" -> ", chain)} -> {ModuleName.ServerEnv}.";

    private (Place Place, List<string> Chain) RouteTo(ReferencedAssembly assembly)
    {
        var library = graph.Of(assembly) ?? graph.Package(assembly.Name);
        var route = library is null ? [] : graph.ChainTo(library, candidate => !link.Unused.Contains(candidate.Project ?? candidate.Name));
        var first = route.FirstOrDefault();
        var linked = link.Modules.FirstOrDefault(module =>
            module.PluginName == (first?.Name ?? assembly.Name)
            || (
                first?.Project is { } file
                && module.PluginPath.StartsWith(Path.GetDirectoryName(file) + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            )
        );

        // A private reference of a library is in no graph, so the steps in between are unknown.
        List<string> names =
            route.Count > 0 ? [.. route.Select(step => step.Name)]
            : linked is null ? ["(a library)", assembly.Name]
            : [assembly.Name];
        names[0] += linked is null ? "" : $" (linked for {linked.Module})";
        var place = (linked is null ? null : placeOfLink(linked.Module))
            ?? (first is null ? new Place(project, 1, 1) : Boundaries.PlaceOfReference(project, first.Project, first.Name));
        return (place, [Path.GetFileNameWithoutExtension(project), .. names]);
    }
}
