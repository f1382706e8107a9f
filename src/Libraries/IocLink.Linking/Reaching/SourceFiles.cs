namespace IocLink.Linking.Reaching;

/// <summary>Lists a project's sources from its folder, because restore evaluates no default items.</summary>
internal static class SourceFiles
{
    private static readonly HashSet<string> Extensions = new(
        [".cs", ".razor", ".cshtml", ".xaml", ".axaml"],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Null if there is a symbolic link to a folder, which could loop, or a folder that cannot be read.</summary>
    public static List<string>? Under(string projectDirectory, IEnumerable<string> outputDirectories)
    {
        var outputs = new HashSet<string>(outputDirectories.Select(path => path.TrimEnd('/', '\\')), PathComparer.Instance);
        var files = new List<string>();
        var pending = new Stack<DirectoryInfo>([new DirectoryInfo(projectDirectory)]);
        while (pending.Count > 0)
        {
            if (TryList(pending.Pop()) is not { } entries)
            {
                return null;
            }

            files.AddRange(
                entries.Where(entry => entry is FileInfo && Extensions.Contains(entry.Extension)).Select(entry => entry.FullName)
            );
            foreach (var folder in entries.OfType<DirectoryInfo>().Where(folder => !IsSkipped(folder, outputs)))
            {
                if (folder.Attributes.HasFlag(FileAttributes.ReparsePoint))
                {
                    return null;
                }

                pending.Push(folder);
            }
        }

        return files;
    }

    private static bool IsSkipped(DirectoryInfo folder, HashSet<string> outputs) =>
        folder.Name.StartsWith(".", StringComparison.Ordinal) || folder.Name == "node_modules" || outputs.Contains(folder.FullName);

    private static FileSystemInfo[]? TryList(DirectoryInfo folder)
    {
        try
        {
            return folder.GetFileSystemInfos();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
