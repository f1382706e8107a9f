using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using IocLink.Linking;

namespace IocLink.Cli.Extracting;

/// <summary>Adds the link and the SDK, each in as few files as will serve the projects that need them.</summary>
internal sealed class SharedProps(Subject subject, FileEdits edits)
{
    public const string FileName = "Directory.Build.props";

    private const string SdkLine = $"<Sdk Name=\"{Adoption.SdkName}\" />";

    private readonly string _folder = subject.Solution.Folder;

    /// <summary>The solution's own file, which may not exist yet.</summary>
    private string Main => field ??= Existing(_folder) ?? Path.Combine(_folder, FileName);

    public void Apply(Rewiring rewiring, string version)
    {
        Project[] core = [subject.Board, subject.Plugin];
        var above = subject.Solution.Projects.Where(project => rewiring.After.Below(project).Intersect(core).Any()).ToList();
        var apps = above.FindAll(project => project.IsApp || project.IsHosted);
        var users = rewiring
            .VirtualReferences.Select(item => item.User)
            .Concat(above.Where(user => rewiring.After.Sees(user, subject.Plugin)));
        var lacking = core.Concat(apps).Concat(users).Distinct().Where(project => !project.HasSdk).ToList();

        // Decided before any edit, which would change the answers.
        var sdkFiles = lacking.Select(SdkFileOf).Distinct().ToList();
        var unlinked = apps.DefaultIfEmpty(subject.Plugin).Where(app => !app.Links.Any(link => link.Module == subject.Module));
        var mapFiles = subject.ModuleExists ? [] : unlinked.Select(MapFileOf).Distinct().ToList();

        foreach (var path in mapFiles)
        {
            var link = $"""<VirtualLink Include="{subject.Module}" To="{ItemEdits.PathFrom(path, subject.Plugin.File)}" />""";
            edits.EditProject(path, file => file.WithItem(link));
        }

        foreach (var path in sdkFiles)
        {
            edits.EditProject(path, file => file.With(SdkLine));
        }

        // A shared file gives the SDK to projects that did not need it, and some have a global.json of their own.
        var alsoServed = subject.Solution.Projects.Where(project => ChainOf(project).Intersect(sdkFiles, PathComparer.Instance).Any());
        foreach (var project in lacking.Union(alsoServed))
        {
            Pin(project, version);
        }
    }

    private static string? Existing(string? folder) =>
        SolutionSearch.SelfAndParents(folder).Select(parent => Path.Combine(parent, FileName)).FirstOrDefault(File.Exists);

    private static ProjectFile Read(string path) => new(TextFile.Read(path));

    private string SdkFileOf(Project project)
    {
        if (!Read(project.File).IsSdkStyle)
        {
            var message = $"{project} needs the IocLink SDK, but names no SDK in its <Project> element. Convert it to the SDK style.";
            throw new FindingException(Rules.CannotExtract.At(project.Place, message));
        }

        if (SharedFileOf(project) is not { } shared)
        {
            return project.File;
        }

        // Where projects or nested files have the line already, it is not written above them a second time.
        var served = subject.Solution.Projects.Where(other => other.HasSdk && ChainOf(other).Contains(shared, PathComparer.Instance));
        return served.Any() ? project.File : shared;
    }

    private string MapFileOf(Project app) =>
        ChainOf(app).FindLast(path => File.Exists(path) && Read(path).HasItems("VirtualLink")) ?? SharedFileOf(app) ?? app.File;

    private string? SharedFileOf(Project project)
    {
        var chain = ChainOf(project);
        return chain.Contains(Main, PathComparer.Instance) ? Main : chain.LastOrDefault();
    }

    /// <summary>The shared files that a project will import, the nearest first. One hides those above it, unless it imports them.</summary>
    private List<string> ChainOf(Project project)
    {
        var chain = new List<string>();
        var next = project.ImportsProps ? project.Props ?? MainFor(project.Folder) : null;
        while (next is not null)
        {
            chain.Add(next);
            var parent = Path.GetDirectoryName(Path.GetDirectoryName(next));
            next = File.Exists(next) && Read(next).Imports(FileName) ? Existing(parent) ?? MainFor(parent) : null;
        }

        return chain;
    }

    private string? MainFor(string? folder) => SolutionSearch.SelfAndParents(folder).Contains(_folder, PathComparer.Instance) ? Main : null;

    private void Pin(Project project, string version)
    {
        var forSolution = GlobalJson.Above(_folder) ?? Path.Combine(_folder, GlobalJson.FileName);
        var beside = Solution.IsInside(_folder, project.File) ? forSolution : Path.Combine(project.Folder, GlobalJson.FileName);
        foreach (var path in new[] { forSolution, GlobalJson.Above(project.Folder) ?? beside })
        {
            edits.Write(GlobalJson.Pin(edits.Current(path) ?? new TextFile(path, "{}\n"), version));
        }
    }
}
