using IocLink.Core.Caching;

namespace IocLink.GeneratedModules.Planning;

/// <summary>A file, or the files in a folder, as they were when a loader registered them.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Pattern">Which of the folder's files count, or empty for a file.</param>
/// <param name="Version">Changes whenever one of them does.</param>
public sealed record LoaderInput(string Path, string Pattern, string Version)
{
    public bool IsCurrent => Version == Now(Path, Pattern).Version;

    /// <summary>How the cache's log names it.</summary>
    public string Description => Pattern.Length == 0 ? Path : $"the files matching {Pattern} in {Path}";

    public static LoaderInput Now(string path, string pattern = "")
    {
        var files = new CacheKey().AddFiles(FilesOf(path, pattern));
        return new LoaderInput(path, pattern, ContentHash.Of(files.ToString()));
    }

    public IReadOnlyList<string> Files() => FilesOf(Path, Pattern);

    private static List<string> FilesOf(string path, string pattern)
    {
        if (pattern.Length == 0)
        {
            return [path];
        }

        return [.. Walk(new DirectoryInfo(path), pattern).OrderBy(file => file.Replace('\\', '/'), StringComparer.Ordinal)];
    }

    private static IEnumerable<string> Walk(DirectoryInfo folder, string pattern)
    {
        if (!folder.Exists)
        {
            return [];
        }

        var ownFiles = folder.EnumerateFiles(pattern).Select(file => file.FullName);
        var deeperFiles = folder.EnumerateDirectories().Where(IsSearched).SelectMany(child => Walk(child, pattern));
        return ownFiles.Concat(deeperFiles);
    }

    private static bool IsSearched(DirectoryInfo folder)
    {
        // What a build or another tool writes would make every result stale at once.
        if (folder.Name is "bin" or "obj" or ['.', ..])
        {
            return false;
        }

        // A linked folder may lead in a circle.
        return !folder.Attributes.HasFlag(FileAttributes.ReparsePoint);
    }
}
