using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>A module and its plugin. <c>PluginPath</c> is empty when the app implements the module itself.</summary>
public sealed record LinkedModule(ModuleName Module, string Facade, string PluginName, string PluginPath);

/// <summary>What linking decided. It is kept between builds, so that a build with no change opens no assembly.</summary>
public sealed record LinkResult
{
    public const string FileName = "link.ioclink";

    public IReadOnlyList<LinkedModule> Modules { get; init; } = [];

    /// <summary>Paths of the assemblies that declare, use or implement modules.</summary>
    public IReadOnlyList<string> Participants { get; init; } = [];

    /// <summary>Linked DLLs and their dependencies, which no project or package brings.</summary>
    public IReadOnlyList<string> LooseFiles { get; init; } = [];

    /// <summary>Project paths and package ids that the app's code must not see.</summary>
    public IReadOnlyList<string> Hidden { get; init; } = [];

    /// <summary>Project paths and package ids that only unused map entries bring.</summary>
    public IReadOnlyList<string> Unused { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>What is known before any plugin is built, which is all that an editor needs.</summary>
    public static LinkResult ForEditor(App app) => new() { Hidden = Names(app.HiddenLibraries) };

    /// <summary>The last link of the app with this folder of working files. It is empty if there was none.</summary>
    public static LinkResult Read(string directory)
    {
        var path = Path.Combine(directory, FileName);
        return File.Exists(path) ? Parse(File.ReadAllText(path)) : new LinkResult();
    }

    public static LinkResult Parse(string text)
    {
        var records = Records.Parse(text);
        return new LinkResult
        {
            Modules = [.. records["module"].Select(fields => new LinkedModule(new ModuleName(fields[0]), fields[1], fields[2], fields[3]))],
            Participants = [.. records.Values("participant")],
            LooseFiles = [.. records.Values("loose")],
            Hidden = [.. records.Values("hidden")],
            Unused = [.. records.Values("unused")],
            Findings = [.. records.Findings()],
        };
    }

    public override string ToString()
    {
        var records = new Records()
            .AddEach("participant", Participants)
            .AddEach("loose", LooseFiles)
            .AddEach("hidden", Hidden)
            .AddEach("unused", Unused)
            .Add(Findings);
        foreach (var module in Modules)
        {
            records.Add("module", module.Module.Text, module.Facade, module.PluginName, module.PluginPath);
        }

        return records.ToString();
    }

    internal static string[] Names(IEnumerable<Library> libraries) => [.. libraries.Select(library => library.Id)];
}
