using IocLink.Core.Diagnostics;
using IocLink.Linking.Mapping;

namespace IocLink.Linking.Apps;

/// <summary>
/// An app holds one assembly of each name. No compiler sees two plugins together, so nothing else would notice that one
/// overwrites the other.
/// </summary>
internal static class AssemblyNames
{
    public static IEnumerable<Finding> Check(App app, PluginResolver resolver, LinkSet set)
    {
        var broughtBy = set.BroughtBy;
        var plugins = new HashSet<ReferencedAssembly>(set.Plugins.Values.Select(plugin => plugin.Reference));

        // It is not compiled yet, so no file has this path.
        var own = new ReferencedAssembly(Path.Combine(app.Project.File, app.Project.AssemblyName + ".dll")) { Project = app.Project.File };
        foreach (var namesakes in set.Assemblies.Prepend(own).GroupBy(assembly => assembly.Name, StringComparer.OrdinalIgnoreCase))
        {
            var first = namesakes.First();
            var rival = namesakes.Skip(1).FirstOrDefault(other => broughtBy.ContainsKey(other) && AreRivals(first, other, plugins));
            if (rival is null)
            {
                continue;
            }

            yield return Rules.SameAssemblyName.At(
                resolver.PlaceOf(broughtBy[rival].Module),
                $"{Describe(first, broughtBy)} and {Describe(rival, broughtBy)} are both the assembly {rival.Name}, "
                    + $"so one would overwrite the other in {app.Project.Name}. Give one of them another AssemblyName."
            );
        }
    }

    private static bool AreRivals(ReferencedAssembly first, ReferencedAssembly second, HashSet<ReferencedAssembly> plugins)
    {
        if (first.Project is not null && second.Project is not null)
        {
            return true;
        }

        // Of two builds of one library, the .NET SDK takes the later version, as it does with direct references.
        if (!plugins.Contains(first) && !plugins.Contains(second))
        {
            return false;
        }

        return !File.Exists(first.Path) || !File.ReadAllBytes(first.Path).SequenceEqual(File.ReadAllBytes(second.Path));
    }

    private static string Describe(ReferencedAssembly assembly, Dictionary<ReferencedAssembly, Arrival> broughtBy)
    {
        var source = assembly.Project ?? assembly.Package ?? assembly.Path;
        return broughtBy.TryGetValue(assembly, out var arrival) ? $"{source} (linked for {arrival.Module})" : source;
    }
}
