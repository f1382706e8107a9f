using System.Text;
using System.Text.Unicode;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>A user's file, which is saved as it was found: with its encoding, line ends and permissions.</summary>
public sealed record TextFile(string Path, string Text)
{
    private const int MaxBytes = 16 << 20;

    private Encoding Encoding { get; init; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public string NewLine =>
        Text.Contains("\r\n") ? "\r\n"
        : Text.Contains('\r') ? "\r"
        : "\n";

    /// <exception cref="FindingException">It is too large.</exception>
    public static TextFile Read(string path)
    {
        var bytes = new FileInfo(Target(path)).Length switch
        {
            0 => [],
            > MaxBytes => throw new FindingException(
                Rules.FileAccess.At(new Place(path), "This file is over the limit of 16 MiB. Edit it by hand.")
            ),
            _ => File.ReadAllBytes(path),
        };

        // Latin-1 gives back the same bytes for any legacy code page.
        Encoding[] marked = [Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8];
        var encoding = marked.FirstOrDefault(known => bytes.AsSpan().StartsWith(known.Preamble))
            ?? (Utf8.IsValid(bytes) ? new UTF8Encoding(false) : Encoding.Latin1);
        var file = new TextFile(path, encoding.GetString(bytes.AsSpan(encoding.Preamble.Length))) { Encoding = encoding };
        return file.ToBytes().SequenceEqual(bytes)
            ? file
            : throw new FindingException(
                Rules.FileAccess.At(
                    new Place(path, 1, 1),
                    $"This file starts as {encoding.WebName}, but is not valid in that encoding. Save it as UTF-8."
                )
            );
    }

    /// <summary>Writes a draft of each file before it replaces any, so that a full disk or a closed folder changes nothing.</summary>
    public static void SaveAll(IReadOnlyList<TextFile> files)
    {
        var drafts = files
            .Select(file => (File: file, Target: Target(file.Path), Draft: $"{Target(file.Path)}.{Guid.NewGuid():N}.tmp"))
            .ToList();
        try
        {
            foreach (var (file, target, draft) in drafts)
            {
                File.WriteAllBytes(draft, file.ToBytes());
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }
            }

            drafts.ForEach(saved => File.Move(saved.Draft, saved.Target, overwrite: true));
        }
        finally
        {
            drafts.ForEach(saved => File.Delete(saved.Draft));
        }
    }

    /// <summary>The white space that starts the line, if nothing else is before the offset; otherwise null.</summary>
    public string? IndentBefore(int offset)
    {
        var start = Text.AsSpan(0, offset).LastIndexOfAny('\n', '\r') + 1;
        return start > 0 && Text[start..offset] is var indent && string.IsNullOrWhiteSpace(indent) ? indent : null;
    }

    private static string Target(string path) =>
        (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? path;

    private byte[] ToBytes() => [.. Encoding.Preamble, .. Encoding.GetBytes(Text)];
}
