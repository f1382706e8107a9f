using IocLink.Cli.Inspecting.Graphs;

namespace IocLink.Cli.Output;

/// <summary>Modules and assemblies as a Mermaid flowchart.</summary>
internal static class MermaidChart
{
    private const string SafePunctuation = " .,:@/-()";

    public static string Of(IReadOnlyList<ModuleNode> modules)
    {
        var assemblies = modules.SelectMany(AssembliesOf).Distinct().Order(StringComparer.Ordinal).ToList();
        List<string> lines = ["flowchart LR"];
        foreach (var (index, assembly) in assemblies.Index())
        {
            lines.Add($"a{index}[\"{Escape(assembly)}\"]");
        }

        foreach (var (index, module) in modules.Index())
        {
            lines.Add($"m{index}([\"{LabelOf(module)}\"])");
            foreach (var (assembly, arrow) in EdgesTo(module))
            {
                lines.Add($"a{assemblies.IndexOf(assembly)} {arrow} m{index}");
            }
        }

        return string.Join("\n  ", lines);
    }

    private static IEnumerable<string> AssembliesOf(ModuleNode module) => [.. module.DeclaredBy, .. module.UsedBy, .. module.ImplementedBy];

    private static string LabelOf(ModuleNode module)
    {
        var unused = (module.Unused ?? []).Select(member => $"unused: {member.Name}");
        return string.Join("<br>", unused.Prepend(module.Name).Select(Escape));
    }

    private static IEnumerable<(string Assembly, string Arrow)> EdgesTo(ModuleNode module)
    {
        foreach (var declarer in module.DeclaredBy)
        {
            yield return (declarer, module.Kind == ModuleKind.Generated ? "---|generates|" : "---|declares|");
        }

        foreach (var user in module.UsedBy)
        {
            yield return (user, "-->|uses|");
        }

        foreach (var plugin in module.ImplementedBy)
        {
            var isLinked = (module.Links ?? []).Any(link => link.Plugin == plugin);
            yield return (plugin, isLinked ? "==>|linked|" : "-.->|implements|");
        }
    }

    private static string Escape(string text) => string.Concat(text.Select(EscapeCharacter));

    private static string EscapeCharacter(char c)
    {
        if (char.IsLetterOrDigit(c) || SafePunctuation.Contains(c))
        {
            return c.ToString();
        }

        return $"#{(int)c};";
    }
}
