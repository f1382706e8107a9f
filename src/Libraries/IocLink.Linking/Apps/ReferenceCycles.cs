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
            var modules = AlwaysIncluded(reference, "VirtualImplementation").Select(name => new ModuleName(name)).ToList();
            if (modules.Count == 0 || !References(reference, project))
            {
                continue;
            }

            var plugin = new Library(Path.GetFileNameWithoutExtension(reference), reference, []);
            var problem = Boundaries.DescribeDirectReference(Path.GetFileNameWithoutExtension(project), plugin.Name, modules);
            yield return Rules.DirectPluginReference.At(
                plugin.PlaceOfReferenceIn(project),
                $"{problem} A project that declares the module needs no such line. "
                    + $"{plugin.Name} references this project too, so no switch can permit this."
            );
        }
    }

    private static bool References(string from, string to)
    {
        var folder = Path.GetDirectoryName(from)!;
        var paths = AlwaysIncluded(from, "ProjectReference").Select(path => Path.Combine(folder, path.Replace('\\', '/')));
        return paths.Any(path => PathComparer.Instance.Equals(to, Path.GetFullPath(path)));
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
