using IocLink.Cli.Adopting;
using IocLink.Linking;

namespace IocLink.Cli.Extracting;

/// <summary>Finds the projects that may use a plugin.</summary>
/// <param name="Folder">The solution's folder.</param>
/// <param name="File">The solution, if there is one.</param>
/// <param name="Projects">The project files, the plugin's and the motherboard's among them.</param>
internal sealed record SolutionSearch(string Folder, string? File, IReadOnlyList<string> Projects)
{
    public static SolutionSearch For(Request request, string? named)
    {
        List<string> solutions = named is null ? NearestSolutions(request.Plugin) : [named];
        var folder = solutions.Count > 0 ? Path.GetDirectoryName(solutions[0])! : RootOf(request);
        var projects = solutions.Count > 0 ? solutions.SelectMany(SolutionFile.ProjectsOf) : ProjectsUnder(folder);
        var all = projects.Where(IsProject).Append(request.Plugin).Append(request.Motherboard);
        return new SolutionSearch(folder, solutions.FirstOrDefault(), [.. all.Distinct(PathComparer.Instance)]);
    }

    public static IEnumerable<string> SelfAndParents(string? folder)
    {
        for (var current = folder; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }

    private static bool IsProject(string path) => Path.GetExtension(path).ToLowerInvariant() is ".csproj" or ".fsproj" or ".vbproj";

    /// <summary>Those of the first folder in which any lists the project, the largest first.</summary>
    private static List<string> NearestSolutions(string project)
    {
        foreach (var folder in SelfAndParents(Path.GetDirectoryName(project)))
        {
            var files = Directory.EnumerateFiles(folder, "*.sln*", new EnumerationOptions());
            var solutions = files.Where(file => Path.GetExtension(file) is ".sln" or ".slnx").Order(StringComparer.Ordinal);
            var listing = solutions.Where(file => SolutionFile.ProjectsOf(file).Contains(project, PathComparer.Instance)).ToList();
            if (listing.Count > 0)
            {
                return [.. listing.OrderByDescending(file => SolutionFile.ProjectsOf(file).Count)];
            }
        }

        return [];
    }

    private static string RootOf(Request request)
    {
        var common = SelfAndParents(Path.GetDirectoryName(request.Plugin)).Where(folder => Solution.IsInside(folder, request.Motherboard));
        var folders = common.DefaultIfEmpty(Path.GetDirectoryName(request.Plugin)!).ToList();
        return folders.Find(folder => Path.Exists(Path.Combine(folder, ".git")) || Path.Exists(Path.Combine(folder, GlobalJson.FileName)))
            ?? folders.Find(folder => Path.Exists(Path.Combine(folder, SharedProps.FileName)))
            ?? folders[0];
    }

    private static IEnumerable<string> ProjectsUnder(string folder)
    {
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };
        var children = Directory.GetDirectories(folder, "*", options).Where(child => !IsOutput(child)).Order(StringComparer.Ordinal);
        return Directory.GetFiles(folder, "*proj", options).Concat(children.SelectMany(ProjectsUnder));
    }

    private static bool IsOutput(string folder) => Path.GetFileName(folder) is "bin" or "obj" or "artifacts" or "node_modules";
}
