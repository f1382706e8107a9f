using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>
/// Finds references to a plugin that references this project in turn. Restore would stop at the cycle, before any
/// project is built, so this goes by the text of the project files.
/// </summary>
public static class ReferenceCycles
{
    public static IEnumerable<Finding> Check(string project, IEnumerable<string> references)
    {
        foreach (var reference in references)
        {
            var names = AlwaysIncluded(reference, "VirtualImplementation").Concat(AlwaysIncluded(reference, "VirtualFake"));
            var modules = names.Select(name => new ModuleName(name)).ToList();
            if (modules.Count == 0 || !ReferencesOf(reference).Contains(project, PathComparer.Instance))
            {
                continue;
            }

            var plugin = new Library(Path.GetFileNameWithoutExtension(reference), reference, []);
            var name = Path.GetFileNameWithoutExtension(project);
            var lines = string.Join(" ", modules.Select(module => $"<VirtualReference Include=\"{module}\" />"));
            yield return Rules.DirectPluginReference.At(
                plugin.PlaceOfReferenceIn(project),
                $"{name} references the plugin {plugin.Name}, which references it in turn. Remove the reference from {name}. "
                    + $"If {name} declares {Wording.List(modules.Select(module => module.Text))} it needs nothing more; if not, add {lines}."
            );
        }
    }

    /// <summary>The plugins that reference a project, directly or not.</summary>
    public static List<string> ThoseThatReach(string project, IEnumerable<string> plugins)
    {
        var known = new Dictionary<string, List<string>>(PathComparer.Instance);
        return [.. plugins.Where(plugin => Sequences.Closure([plugin], Cached).Contains(project, PathComparer.Instance))];

        List<string> Cached(string from)
        {
            if (!known.TryGetValue(from, out var references))
            {
                references = ReferencesOf(from);
                known[from] = references;
            }

            return references;
        }
    }

    // A path with a wildcard or a property in it is left to restore.
    private static List<string> ReferencesOf(string project)
    {
        var folder = Path.GetDirectoryName(project)!;
        var plain = AlwaysIncluded(project, "ProjectReference")
            .Where(path => path.IndexOfAny(['*', '?', '$', '@', '<', '>', '|', '"']) < 0);
        return [.. plain.Select(path => Path.GetFullPath(Path.Combine(folder, path.Replace('\\', '/'))))];
    }

    private static IEnumerable<string> AlwaysIncluded(string file, string element)
    {
        foreach (var item in ProjectItem.Elements(file, element))
        {
            if (!ProjectItem.IsUnconditional(item))
            {
                continue;
            }

            var include = (string?)item.Attribute("Include") ?? "";
            foreach (var name in include.Split([';'], StringSplitOptions.RemoveEmptyEntries))
            {
                yield return name.Trim();
            }
        }
    }
}
