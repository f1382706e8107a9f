using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Core.Diagnostics;
using IocLink.Linking;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Extracting;

/// <summary>Builds a solution to learn what is in it. A design-time build would show an editor's view, and run no generator.</summary>
/// <param name="Solution">Null if it does not build.</param>
/// <param name="Errors">Why not.</param>
internal sealed record Survey(Solution? Solution, IReadOnlyList<Finding> Errors)
{
    public static Survey Run(SolutionSearch search, IReadOnlyList<string> arguments, TextWriter error)
    {
        using var progress = new Progress(error, "Building");
        var records = new List<BuildRecord>();
        foreach (var target in TargetsOf(search).Where(target => !IsCovered(target, records)))
        {
            var (run, found) = Record(target, arguments, progress);
            if (!run.Succeeded)
            {
                const string Message = "This does not build, so nobody can tell who uses what. Correct the errors, and try again.";
                return new Survey(
                    null,
                    [.. run.Findings.Where(finding => finding.IsError), Rules.CannotExtract.At(new Place(target), Message)]
                );
            }

            records.AddRange(found);
        }

        return new Survey(new Solution(search.Folder, ToProjects(records)), []);
    }

    private static bool IsCovered(string project, List<BuildRecord> records)
    {
        var own = records.FindAll(record => PathComparer.Instance.Equals(record.ProjectFile, project));
        return own.Count > 0 && !own[0].AllFrameworks.Except(own.Select(record => record.Framework)).Any();
    }

    // A project's build covers those that it references, so the ones that no other names go first.
    private static IEnumerable<string> TargetsOf(SolutionSearch search)
    {
        var texts = search.Projects.Where(File.Exists).Select(File.ReadAllText).ToList();
        var projects = search.Projects.OrderBy(project => texts.Exists(text => text.Contains(Path.GetFileName(project))));
        return search.File is null ? projects : projects.Prepend(search.File);
    }

    private static (MSBuildRun Run, List<BuildRecord> Records) Record(string target, IReadOnlyList<string> arguments, Progress progress)
    {
        var folder = Directory.CreateTempSubdirectory("ioclink-survey-");
        try
        {
            string[] all = ["-t:Build", ProjectOptions.Property("_IocLinkSurvey", folder.FullName)!, .. arguments];
            var run = MSBuildRun.Of(target, all, progress.Step, import: Path.Combine(AppContext.BaseDirectory, "Survey.targets"));
            return (run, [.. BuildRecord.AllIn(folder.FullName)]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static List<Project> ToProjects(List<BuildRecord> records)
    {
        var assemblies = new Dictionary<string, PortableExecutableReference>(PathComparer.Instance);
        var byProject = records
            .GroupBy(record => record.ProjectFile, PathComparer.Instance)
            .OrderBy(group => group.Key, StringComparer.Ordinal);
        return [.. byProject.Select(group => BuildRecord.ToProject([.. group.DistinctBy(record => record.Framework)], Load))];

        PortableExecutableReference Load(string path)
        {
            if (!assemblies.TryGetValue(path, out var assembly))
            {
                assembly = MetadataReference.CreateFromFile(path);
                assemblies[path] = assembly;
            }

            return assembly;
        }
    }
}
