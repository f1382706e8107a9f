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

    /// <summary>The project file of each assembly that the app gets from a project.</summary>
    public IReadOnlyDictionary<string, string> Projects { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<DirectReference> DirectReferences { get; init; } = [];

    public string AppProject { get; init; } = "";

    public bool IsTest { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>What is known before any plugin is built, which is all that an editor needs.</summary>
    public static LinkResult ForEditor(App app) => new() { Hidden = [.. app.HiddenIds] };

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
            Projects = records["project"].ToDictionary(fields => fields[0], fields => fields[1]),
            DirectReferences = [.. records["direct"].Select(DirectReference.Parse)],
            AppProject = records.Value("app-project"),
            IsTest = records.Has("test"),
            Findings = [.. records.Findings()],
        };
    }

    /// <summary>The project file that builds an assembly. For any other, it is the app's.</summary>
    public string ProjectOf(string assembly) => Projects.TryGetValue(assembly, out var project) ? project : AppProject;

    public override string ToString()
    {
        var records = new Records()
            .AddEach("participant", Participants)
            .AddEach("loose", LooseFiles)
            .AddEach("hidden", Hidden)
            .AddEach("unused", Unused)
            .Add("app-project", AppProject)
            .AddFlag("test", IsTest)
            .Add(Findings);
        foreach (var module in Modules)
        {
            records.Add("module", module.Module.Text, module.Facade, module.PluginName, module.PluginPath);
        }

        foreach (var project in Projects)
        {
            records.Add("project", project.Key, project.Value);
        }

        foreach (var reference in DirectReferences)
        {
            records.Add("direct", reference.ToFields());
        }

        return records.ToString();
    }
}
