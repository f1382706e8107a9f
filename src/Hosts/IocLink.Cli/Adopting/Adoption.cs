using IocLink.Cli.Projects;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>The edits that give a solution the SDK. They are all worked out before any is saved.</summary>
public sealed class Adoption
{
    public const string SdkName = "IocLink.Sdk";

    private readonly List<TextFile> _edits = [];
    private readonly List<Finding> _findings = [];
    private readonly HashSet<string> _pins = [];

    public IReadOnlyList<TextFile> Edits => _edits;

    public IReadOnlyList<Finding> Findings => _findings;

    /// <param name="path">The full path of a solution or project.</param>
    /// <param name="version">The SDK's version.</param>
    public static Adoption Plan(string path, string version)
    {
        var adoption = new Adoption();
        adoption.Try(path, () => adoption.PlanProjects(path, version));
        foreach (var pin in adoption._pins.Order(StringComparer.Ordinal))
        {
            adoption.Try(pin, () => adoption.PlanPin(pin, version));
        }

        adoption.Try(path, () => adoption.PlanSourceMapping(Path.GetDirectoryName(path)!, version));
        return adoption;
    }

    private static bool IsInside(string folder, string path) =>
        path.StartsWith(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private static IEnumerable<string> ProjectsOf(string path)
    {
        if (ProjectOptions.IsProject(path))
        {
            return [path];
        }

        return SolutionFile.ProjectsOf(path).Where(ProjectOptions.IsProject).Distinct().Order(StringComparer.Ordinal);
    }

    // MSBuild reads the nearest file, and one above that only if the nearest imports it.
    private static string? InheritedMention(string? start)
    {
        const string SharedFile = "Directory.Build.props";
        for (var folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.Combine(folder, SharedFile);
            if (!File.Exists(path))
            {
                continue;
            }

            var shared = new ProjectFile(TextFile.Read(path));
            if (shared.OwnSdks.FirstOrDefault() is { } mention)
            {
                return mention;
            }

            if (!shared.Imports(SharedFile))
            {
                return null;
            }
        }

        return null;
    }

    private static Finding NotSdkStyle(string path)
    {
        const string Message =
            "This project was ignored, because it names no SDK in its <Project> element. "
            + "Convert it to the SDK style to use IocLink in it.";
        return Rules.InvalidSetting.At(new Place(path, 1, 1), Message).AsWarning();
    }

    private void PlanProjects(string path, string version)
    {
        var solutionFolder = Path.GetDirectoryName(path)!;
        foreach (var project in ProjectsOf(path))
        {
            Try(project, () => PlanProject(project, solutionFolder, version));
        }
    }

    private void PlanProject(string path, string solutionFolder, string version)
    {
        var file = TextFile.Read(path);
        var project = new ProjectFile(file);
        var mention = project.Mentions.FirstOrDefault() ?? InheritedMention(Path.GetDirectoryName(path));
        if (mention is null && !project.IsSdkStyle)
        {
            _findings.Add(NotSdkStyle(path));
            return;
        }

        var ownPin = GlobalJson.Above(Path.GetDirectoryName(path));
        if (mention is null)
        {
            // A project outside the solution's folder may be built by itself, where no global.json reaches it.
            var needsVersion = ownPin is null && !IsInside(solutionFolder, path);
            var element = needsVersion ? $"<Sdk Name=\"{SdkName}\" Version=\"{version}\" />" : $"<Sdk Name=\"{SdkName}\" />";
            Change(file, project.With(element));
        }

        var mentionsVersion = mention is not null && mention.Contains('/');
        if (mentionsVersion)
        {
            return;
        }

        _pins.Add(GlobalJson.Above(solutionFolder) ?? Path.Combine(solutionFolder, GlobalJson.FileName));
        if (ownPin is not null)
        {
            _pins.Add(ownPin);
        }
    }

    private void PlanPin(string path, string version)
    {
        var file = File.Exists(path) ? TextFile.Read(path) : new TextFile(path, "{}\n");
        Change(file, GlobalJson.Pin(file, version));
    }

    private void PlanSourceMapping(string folder, string version)
    {
        if (new SourceMapping(folder).Plan(version) is { } edit)
        {
            Change(edit.Before, edit.After);
        }
    }

    private void Change(TextFile before, TextFile after)
    {
        if (after.Text == before.Text)
        {
            return;
        }

        _edits.Add(after);
        if (File.Exists(after.Path) && new FileInfo(after.Path).IsReadOnly)
        {
            _findings.Add(Rules.FileAccess.At(new Place(after.Path, 1, 1), "This file is read-only. Make it writable, and try again."));
        }
    }

    private void Try(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception failure) when (failure is FindingException or IOException or UnauthorizedAccessException)
        {
            _findings.Add(FindingException.Explain(failure, new Place(path)));
        }
    }
}
