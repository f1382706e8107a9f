using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Showing;

public sealed record ShownReference(string Path, string Aliases);

/// <summary>How an app's compile changes, so that its generators and scans find its plugins.</summary>
public sealed record ShownPlugins
{
    public List<ShownReference> Added { get; init; } = [];

    public List<string> Removed { get; init; } = [];

    public List<string> Sources { get; init; } = [];

    /// <summary>The project files of the plugins that are referenced as they are, and not by way of a view.</summary>
    public List<string> WholeProjects { get; init; } = [];

    /// <summary>The plugins that the compiled app may name, by module. No later link can replace those.</summary>
    public Dictionary<ModuleName, string> Bound { get; init; } = [];

    public List<Finding> Findings { get; init; } = [];

    /// <summary>Where it is kept, given the app's folder of working files.</summary>
    public static string PathIn(string directory) => Path.Combine(directory, "shown", "result.txt");

    public static ShownPlugins Parse(string text)
    {
        var records = Records.Parse(text);
        return new ShownPlugins
        {
            Added = [.. records["added"].Select(fields => new ShownReference(fields[0], fields[1]))],
            Removed = [.. records.Values("removed")],
            Sources = [.. records.Values("source")],
            WholeProjects = [.. records.Values("whole")],
            Bound = records["bound"].ToDictionary(fields => new ModuleName(fields[0]), fields => fields[1]),
            Findings = [.. records.Findings()],
        };
    }

    public override string ToString()
    {
        var records = new Records().AddEach("removed", Removed).AddEach("source", Sources).AddEach("whole", WholeProjects).Add(Findings);
        foreach (var reference in Added)
        {
            records.Add("added", reference.Path, reference.Aliases);
        }

        foreach (var plugin in Bound)
        {
            records.Add("bound", plugin.Key.Text, plugin.Value);
        }

        return records.ToString();
    }
}
