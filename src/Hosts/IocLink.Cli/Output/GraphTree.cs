using System.Text;
using IocLink.Cli.Inspecting.Graphs;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Output;

/// <summary>Draws one module as a tree, for a terminal.</summary>
/// <param name="folder">What paths are shown relative to.</param>
/// <param name="colours">The terminal's colours.</param>
internal sealed class GraphTree(string folder, Colours colours)
{
    private const int LabelWidth = 16;

    public string Draw(ModuleNode module) => Branches(colours.Cyan(module.Name), [.. FactsOf(module)]);

    private static string Branches(string root, List<string> children)
    {
        var tree = new StringBuilder(root);
        foreach (var (index, child) in children.Index())
        {
            if (index < children.Count - 1)
            {
                tree.Append("\n├─ ").Append(child.Replace("\n", "\n│  "));
            }
            else
            {
                tree.Append("\n└─ ").Append(child.Replace("\n", "\n   "));
            }
        }

        return tree.ToString();
    }

    private IEnumerable<string> FactsOf(ModuleNode module)
    {
        var isGenerated = module.Kind == ModuleKind.Generated;
        if (module.Kind != ModuleKind.Environment)
        {
            yield return Fact(isGenerated ? "generated in" : "declared by", module.DeclaredBy);
        }

        if (!isGenerated || module.UsedBy.Count > 0)
        {
            yield return Fact("used by", module.UsedBy);
        }

        if (module.Kind == ModuleKind.Contract)
        {
            var links = (module.Links ?? []).Select(link => $"{link.App} links {link.Plugin}");
            yield return Branches(Fact("implemented by", module.ImplementedBy), [.. links]);
        }

        if (module.Unused is { Count: > 0 } unused)
        {
            yield return Branches(colours.Yellow("unused"), [.. unused.Select(member => NameAndPlace(member.Name, member.Place))]);
        }
    }

    private string Fact(string label, IReadOnlyList<string> assemblies)
    {
        var names = assemblies.Count > 0 ? string.Join(", ", assemblies) : colours.Yellow("nobody");
        return label.PadRight(LabelWidth) + names;
    }

    private string NameAndPlace(string name, Place? place)
    {
        if (place is null)
        {
            return name;
        }

        var location = $"{Path.GetRelativePath(folder, place.File)}({place.Line})";
        return $"{name}  {colours.Faint(location)}";
    }
}
