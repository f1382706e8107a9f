using System.Text.Json;
using IocLink.Cli.Inspecting.Graphs;

namespace IocLink.Cli.Output;

internal static class GraphOutput
{
    public static string Json(IEnumerable<ModuleNode> modules) =>
        JsonSerializer.Serialize(
            new
            {
                modules = modules.Select(module => new
                {
                    module.Name,
                    Kind = module.Kind.ToString().ToLowerInvariant(),
                    module.DeclaredBy,
                    module.UsedBy,
                    module.ImplementedBy,
                    module.Links,
                    Unused = module.Unused?.Select(member => new
                    {
                        member.Name,
                        member.Place?.File,
                        Line = member.Place?.Line ?? 0,
                    }),
                }),
            },
            FindingOutput.Json
        );

    /// <summary>Paths are shown relative to <paramref name="folder"/>.</summary>
    public static string Tree(IReadOnlyList<ModuleNode> modules, string folder, Colours colours) =>
        modules.Count == 0
            ? "No project here has a virtual module."
            : string.Join("\n\n", modules.Select(module => Branches(colours.Cyan(module.Name), Facts(module, folder, colours))));

    public static string Mermaid(IReadOnlyList<ModuleNode> modules)
    {
        var assemblies = modules
            .SelectMany(module => module.DeclaredBy.Concat(module.UsedBy).Concat(module.ImplementedBy))
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        var lines = assemblies.Select((name, index) => $"a{index}[\"{Label(name)}\"]").ToList();
        foreach (var (index, module) in modules.Index())
        {
            string Edge(string assembly, string arrow) => $"a{assemblies.IndexOf(assembly)} {arrow} m{index}";
            lines.Add(
                $"m{index}([\"{string.Join("<br>", (module.Unused ?? []).Select(member => $"unused: {member.Name}").Prepend(module.Name).Select(Label))}\"])"
            );
            lines.AddRange(
                module.DeclaredBy.Select(name => Edge(name, module.Kind == ModuleKind.Generated ? "---|generates|" : "---|declares|"))
            );
            lines.AddRange(module.UsedBy.Select(name => Edge(name, "-->|uses|")));
            lines.AddRange(
                module.ImplementedBy.Select(name =>
                    Edge(name, module.Links?.Any(link => link.Plugin == name) == true ? "==>|linked|" : "-.->|implements|")
                )
            );
        }

        return string.Join("\n  ", lines.Prepend("flowchart LR"));
    }

    private static IEnumerable<string> Facts(ModuleNode module, string folder, Colours colours)
    {
        string Fact(string label, IReadOnlyList<string> names) =>
            $"{label, -16}{(names.Count > 0 ? string.Join(", ", names) : colours.Yellow("nobody"))}";
        if (module.Kind != ModuleKind.Environment)
        {
            yield return Fact(module.Kind == ModuleKind.Generated ? "generated in" : "declared by", module.DeclaredBy);
        }

        if (module.Kind != ModuleKind.Generated || module.UsedBy.Count > 0)
        {
            yield return Fact("used by", module.UsedBy);
        }

        if (module.Kind == ModuleKind.Contract)
        {
            yield return Branches(
                Fact("implemented by", module.ImplementedBy),
                (module.Links ?? []).Select(link => $"{link.App} links {link.Plugin}")
            );
        }

        if (module.Unused is { Count: > 0 } unused)
        {
            yield return Branches(
                colours.Yellow("unused"),
                unused.Select(member =>
                    member.Place is { } place
                        ? $"{member.Name}  {colours.Faint($"{Path.GetRelativePath(folder, place.File)}({place.Line})")}"
                        : member.Name
                )
            );
        }
    }

    private static string Branches(string root, IEnumerable<string> children)
    {
        var all = children.ToList();
        return root
            + string.Concat(
                all.Select(
                    (child, index) =>
                        index < all.Count - 1 ? "\n├─ " + child.Replace("\n", "\n│  ") : "\n└─ " + child.Replace("\n", "\n   ")
                )
            );
    }

    private static string Label(string text) =>
        string.Concat(text.Select(c => char.IsLetterOrDigit(c) || " .,:@/-()".Contains(c) ? c.ToString() : $"#{(int)c};"));
}
