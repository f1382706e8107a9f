using IocLink.Core.Formats;
using IocLink.Linking;

namespace IocLink.Cli.Extracting;

/// <param name="Folder">Where a new <c>Directory.Build.props</c> and <c>global.json</c> belong.</param>
/// <param name="Projects">All that were built.</param>
internal sealed record Solution(string Folder, IReadOnlyList<Project> Projects)
{
    private readonly Dictionary<string, Project> _byFile = Projects.ToDictionary(project => project.File, PathComparer.Instance);

    public static bool IsInside(string folder, string path) =>
        path.StartsWith(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    public Project? Find(string file) => _byFile.GetValueOrDefault(file);

    public Project? DeclarerOf(ModuleName module) => Projects.FirstOrDefault(project => project.Declares.Contains(module));
}
