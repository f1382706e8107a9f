using IocLink.Cli.Inspecting.Graphs;

namespace IocLink.Cli.Output;

/// <summary>Modules and assemblies as a Mermaid flowchart.</summary>
internal static class MermaidChart
{
    private const string SafePunctuation = " .,:@/-()";

    // Mermaid's defaults, which a chart cannot raise for itself.
    private const int MostEdges = 500;
    private const int MostCharacters = 50_000;

    /// <summary>Every arrow if Mermaid can draw them all, and otherwise groups of modules.</summary>
    public static string Of(IReadOnlyList<ModuleNode> modules)
    {
        var whole = Whole(modules);
        return Fits(whole) ? whole : Grouped(modules);
    }

    /// <summary>What to tell the user about a chart that Mermaid will refuse, or null.</summary>
    public static string? Excess(string chart)
    {
        if (Fits(chart))
        {
            return null;
        }

        return $"Even in groups, this graph is over Mermaid's limits of {MostEdges} arrows and {MostCharacters} characters. "
            + "Graph one app at a time, use --format text, or raise maxEdges and maxTextSize where Mermaid is set up.";
    }

    private static bool Fits(string chart) =>
        chart.Length <= MostCharacters && chart.Split('\n').Count(line => line.Contains('|')) <= MostEdges;

    /// <summary>One box for the modules that have the same declarers and users. It names their plugins.</summary>
    private static string Grouped(IReadOnlyList<ModuleNode> modules)
    {
        var bare = modules.Select(module => (Label: SummaryOf(module), Node: module with { ImplementedBy = [] }));
        var groups = bare.GroupBy(module => string.Join('\n', EdgesTo(module.Node)));
        var boxes = groups.Select(group => (Label: string.Join("<br>", group.Select(module => module.Label)), group.First().Node));
        return $"{Draw([.. boxes])}\n  %% Modules are grouped, since Mermaid draws at most {MostEdges} arrows.";
    }

    private static string SummaryOf(ModuleNode module) =>
        Escape(module.ImplementedBy.Count == 0 ? module.Name : $"{module.Name}: {string.Join(", ", module.ImplementedBy)}");

    private static string Whole(IReadOnlyList<ModuleNode> modules) => Draw([.. modules.Select(module => (LabelOf(module), module))]);

    private static string Draw(List<(string Label, ModuleNode Node)> boxes)
    {
        var assemblies = boxes.SelectMany(box => AssembliesOf(box.Node)).Distinct().Order(StringComparer.Ordinal).ToList();
        List<string> lines = ["flowchart LR"];
        foreach (var (index, assembly) in assemblies.Index())
        {
            lines.Add($"a{index}[\"{Escape(assembly)}\"]");
        }

        foreach (var (index, (label, module)) in boxes.Index())
        {
            lines.Add($"m{index}([\"{label}\"])");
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
