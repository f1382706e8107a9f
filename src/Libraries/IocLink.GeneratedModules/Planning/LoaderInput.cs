using IocLink.Core.Caching;

namespace IocLink.GeneratedModules.Planning;

/// <summary>A file, or the files in a folder, as they were when a loader registered them.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Pattern">Which of the folder's files count, or empty for a file.</param>
/// <param name="Version">Changes whenever one of them does.</param>
public sealed record LoaderInput(string Path, string Pattern, string Version)
{
    public bool IsCurrent => Version == Now(Path, Pattern).Version;

    public static LoaderInput Now(string path, string pattern = "") =>
        new(path, pattern, ContentHash.Of(string.Join("\n", new LoaderInput(path, pattern, "").Files().Select(GeneratedFile.VersionOf))));

    public IReadOnlyList<string> Files() =>
        Pattern.Length == 0 ? [Path] : [.. Walk(new DirectoryInfo(Path)).OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal)];

    // What a build writes would make every result stale at once, and a linked folder may lead in a circle.
    private IEnumerable<string> Walk(DirectoryInfo folder) =>
        !folder.Exists
            ? []
            : folder
                .EnumerateFiles(Pattern)
                .Select(file => file.FullName)
                .Concat(
                    folder
                        .EnumerateDirectories()
                        .Where(child =>
                            child.Name is not ("bin" or "obj" or ['.', ..]) && !child.Attributes.HasFlag(FileAttributes.ReparsePoint)
                        )
                        .SelectMany(Walk)
                );
}
