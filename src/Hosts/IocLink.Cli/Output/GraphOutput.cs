using System.Text.Json;
using IocLink.Cli.Inspecting.Graphs;

namespace IocLink.Cli.Output;

internal static class GraphOutput
{
    public static string Json(IEnumerable<ModuleNode> modules) =>
        JsonSerializer.Serialize(new { modules = modules.Select(ToJson) }, FindingOutput.Json);

    /// <summary>Paths are shown relative to <paramref name="folder"/>.</summary>
    public static string Tree(IReadOnlyList<ModuleNode> modules, string folder, Colours colours)
    {
        if (modules.Count == 0)
        {
            return "No project here has a virtual module.";
        }

        var tree = new GraphTree(folder, colours);
        return string.Join("\n\n", modules.Select(tree.Draw));
    }

    public static string Mermaid(IReadOnlyList<ModuleNode> modules) => MermaidChart.Of(modules);

    private static object ToJson(ModuleNode module) =>
        new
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
        };
}
