using System.IO.Compression;
using System.Text;

namespace IocLink.Scenarios.Support;

/// <summary>A plain search of files, which shares no code with the product's scan.</summary>
internal static class Bytes
{
    /// <summary>The files under a folder that hold any of the texts, as UTF-8 or UTF-16. Binary logs are unpacked.</summary>
    public static string[] FilesHolding(string folder, params string[] texts) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Where(file => Contents(file).Any(bytes => texts.Any(text => Holds(bytes, text))))
                .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    private static bool Holds(ReadOnlySpan<byte> bytes, string text) =>
        bytes.IndexOf(Encoding.UTF8.GetBytes(text)) >= 0 || bytes.IndexOf(Encoding.Unicode.GetBytes(text)) >= 0;

    private static IEnumerable<byte[]> Contents(string file)
    {
        if (!file.EndsWith(".binlog", StringComparison.Ordinal) && !file.EndsWith(".zip", StringComparison.Ordinal))
        {
            return [File.ReadAllBytes(file)];
        }

        using var stream = File.OpenRead(file);
        return file.EndsWith(".zip", StringComparison.Ordinal)
            ? [.. new ZipArchive(stream).Entries.Select(entry => ReadAll(entry.Open()))]
            : [ReadAll(new GZipStream(stream, CompressionMode.Decompress))];
    }

    private static byte[] ReadAll(Stream stream)
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }
}
