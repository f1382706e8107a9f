using System.Text;

namespace IocLink.Core.Caching;

/// <summary>Writes build outputs whole or not at all, and only on change, since timestamps decide what recompiles.</summary>
public static class GeneratedFile
{
    private static readonly DateTime LongAgo = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] content) => Write(path, content, timestamp: null);

    /// <summary>Writes a file that only improves messages. The compiler reads it, but a change recompiles nothing.</summary>
    public static void WriteAdvisory(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text), LongAgo);

    /// <summary>Deletes the files that match a pattern, except those whose names are to be kept.</summary>
    public static void DeleteOthers(string directory, string pattern, IEnumerable<string> keep)
    {
        if (!Directory.Exists(directory))
        {
            return;
        }

        var names = new HashSet<string>(keep.Select(path => Path.GetFileName(path)));
        foreach (var stale in Directory.GetFiles(directory, pattern).Where(file => !names.Contains(Path.GetFileName(file))))
        {
            File.Delete(stale);
        }
    }

    private static void Write(string path, byte[] content, DateTime? timestamp)
    {
        if (File.Exists(path) && File.ReadAllBytes(path).SequenceEqual(content))
        {
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            File.WriteAllBytes(draft, content);
            if (timestamp is { } time)
            {
                File.SetLastWriteTimeUtc(draft, time);
            }

            if (File.Exists(path))
            {
                File.Replace(draft, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, path);
            }
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
