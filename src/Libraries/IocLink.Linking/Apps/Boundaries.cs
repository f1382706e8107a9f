using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>Keeps plugins and motherboards from depending on a plugin, which would make it impossible to swap.</summary>
public static class Boundaries
{
    private const string Switch = "While you migrate, <IocLinkAllowDirectReferences>true</IocLinkAllowDirectReferences> permits this.";

    internal static IEnumerable<Finding> Check(
        App app,
        IReadOnlyList<Participant> participants,
        IReadOnlyDictionary<ModuleName, Participant> linked
    )
    {
        if (app.AllowsDirectReferences)
        {
            yield break;
        }

        var inLibrary = participants.ToLookup(participant => app.Graph.Of(participant.Reference));
        var linkedAs = linked.ToLookup(pair => pair.Value, pair => pair.Key);
        var reported = new HashSet<(Library, Library)>();
        foreach (
            var origin in participants.Where(participant =>
                (linkedAs.Contains(participant) || participant.Stamp.Declares.Count > 0) && !participant.Reference.AllowsDirectReferences
            )
        )
        {
            if (app.Graph.Of(origin.Reference) is not { } start)
            {
                continue;
            }

            // A plugin may wrap one that is not linked; a motherboard may not know any.
            IEnumerable<ModuleName> OffLimits(Participant other) =>
                linkedAs.Contains(origin) ? linkedAs[other] : other.Stamp.Implements.Union(linkedAs[other]);
            bool IsItsMotherboard(Participant other) => other.Stamp.Declares.Any(module => origin.Stamp.ContractOf(module) is not null);

            // The walk passes through plain libraries only: other plugins and motherboards answer for themselves.
            var seen = new HashSet<Library> { start };
            for (var pending = new Stack<Library>(seen); pending.Count > 0; )
            {
                var from = pending.Pop();
                foreach (var to in app.Graph.DependenciesOf(from).Where(seen.Add))
                {
                    var plugin = inLibrary[to].FirstOrDefault(other => OffLimits(other).Any() && !IsItsMotherboard(other));
                    if (plugin is not null && reported.Add((from, to)))
                    {
                        var place = from.Project is null
                            ? new Place(app.Project.File, 1, 1)
                            : PlaceOfReference(from.Project, to.Project, to.Name);
                        yield return Rules.DirectPluginReference.At(place, $"{Instead(from.Name, to.Name, OffLimits(plugin))} {Switch}");
                    }
                    else if (!inLibrary[to].Any(other => linkedAs.Contains(other) || other.Stamp.Declares.Count > 0))
                    {
                        pending.Push(to);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Finds references to a plugin that references this project in turn. Restore would stop at the cycle, before any
    /// project is built, so this goes by the text of the project files.
    /// </summary>
    public static IEnumerable<Finding> CheckForCycles(string project, IEnumerable<string> references)
    {
        static IEnumerable<string> Included(string file, string element) =>
            ProjectItem
                .Elements(file, element)
                .Where(item => item.AncestorsAndSelf().All(node => node.Attribute("Condition") is null))
                .SelectMany(item => ((string?)item.Attribute("Include") ?? "").Split([';'], StringSplitOptions.RemoveEmptyEntries));

        foreach (var reference in references)
        {
            var modules = Included(reference, "VirtualImplementation").Select(name => new ModuleName(name.Trim())).ToList();
            if (
                modules.Count > 0
                && Included(reference, "ProjectReference")
                    .Any(path =>
                        PathComparer.Instance.Equals(
                            project,
                            Path.GetFullPath(Path.Combine(Path.GetDirectoryName(reference)!, path.Trim().Replace('\\', '/')))
                        )
                    )
            )
            {
                var plugin = Path.GetFileNameWithoutExtension(reference);
                yield return Rules.DirectPluginReference.At(
                    PlaceOfReference(project, reference, plugin),
                    $"{Instead(Path.GetFileNameWithoutExtension(project), plugin, modules)} A project that declares the module needs no such line. "
                        + $"{plugin} references this project too, so no switch can permit this."
                );
            }
        }
    }

    private static string Instead(string from, string plugin, IEnumerable<ModuleName> modules) =>
        $"{from} references the plugin {plugin} directly, so that plugin cannot be swapped. Remove the reference, and use "
        + $"{string.Join(" ", modules.Select(module => $"<VirtualReference Include=\"{module}\" />"))} instead.";

    internal static Place PlaceOfReference(string project, string? referencedProject, string name) =>
        (
            referencedProject is null
                ? new ProjectItem(project, "PackageReference", name)
                : new ProjectItem(project, "ProjectReference", Path.GetFileName(referencedProject))
        ).Locate();
}
