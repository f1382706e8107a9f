using System.Text;
using System.Text.Unicode;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>A user's file, which is saved as it was found: with its encoding, line ends and permissions.</summary>
public sealed record TextFile(string Path, string Text)
{
    private const int MaxBytes = 16 << 20;

    private Encoding Encoding { get; init; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The text as a patch must show it: with its byte order mark, if it has one.</summary>
    public string TextWithMark => Encoding.GetString(ToBytes());

    public string NewLine
    {
        get
        {
            if (Text.Contains("\r\n"))
            {
                return "\r\n";
            }

            return Text.Contains('\r') ? "\r" : "\n";
        }
    }

    /// <exception cref="FindingException">It is too large, or would not be saved as it was found.</exception>
    public static TextFile Read(string path)
    {
        var bytes = ReadBytes(path);
        var encoding = EncodingOf(bytes);
        var file = new TextFile(path, encoding.GetString(bytes.AsSpan(encoding.Preamble.Length))) { Encoding = encoding };
        if (!file.ToBytes().SequenceEqual(bytes))
        {
            var message = $"This file starts as {encoding.WebName}, but is not valid in that encoding. Save it as UTF-8.";
            throw new FindingException(Rules.FileAccess.At(new Place(path, 1, 1), message));
        }

        return file;
    }

    /// <summary>Writes a draft of each file before it replaces any, so that a full disk or a closed folder changes nothing.</summary>
    public static void SaveAll(IReadOnlyList<TextFile> files, IReadOnlyList<string>? deleted = null)
    {
        var drafts = files.Select(DraftOf).ToList();
        try
        {
            foreach (var draft in drafts)
            {
                File.WriteAllBytes(draft.Path, draft.Content.ToBytes());
                if (!OperatingSystem.IsWindows() && File.Exists(draft.Target))
                {
                    File.SetUnixFileMode(draft.Path, File.GetUnixFileMode(draft.Target));
                }
            }

            FileSwap.Run([.. drafts.Select(draft => (draft.Path, draft.Target))], deleted ?? []);
        }
        finally
        {
            foreach (var draft in drafts.Where(draft => File.Exists(draft.Path)))
            {
                File.Delete(draft.Path);
            }
        }
    }

    /// <summary>The white space that starts the line, if nothing else is before the offset; otherwise null.</summary>
    public string? IndentBefore(int offset)
    {
        var lineBreak = Text.AsSpan(0, offset).LastIndexOfAny('\n', '\r');
        if (lineBreak < 0)
        {
            return null;
        }

        var indent = Text[(lineBreak + 1)..offset];
        return string.IsNullOrWhiteSpace(indent) ? indent : null;
    }

    private static byte[] ReadBytes(string path)
    {
        var length = new FileInfo(FollowLinks(path)).Length;

        // A pipe or a device has no length, and reading one might never end.
        if (length == 0)
        {
            return [];
        }

        if (length > MaxBytes)
        {
            throw new FindingException(Rules.FileAccess.At(new Place(path), "This file is over the limit of 16 MiB. Edit it by hand."));
        }

        return File.ReadAllBytes(path);
    }

    private static Encoding EncodingOf(byte[] bytes)
    {
        Encoding[] marked = [Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8];
        if (marked.FirstOrDefault(known => bytes.AsSpan().StartsWith(known.Preamble)) is { } encoding)
        {
            return encoding;
        }

        if (Utf8.IsValid(bytes))
        {
            return new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        // Latin-1 gives back the same bytes for any legacy code page.
        return Encoding.Latin1;
    }

    private static string FollowLinks(string path)
    {
        if (!File.Exists(path))
        {
            return path;
        }

        return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
    }

    private static Draft DraftOf(TextFile file)
    {
        var target = FollowLinks(file.Path);
        return new Draft(file, $"{target}.{Guid.NewGuid():N}.tmp", target);
    }

    private byte[] ToBytes() => [.. Encoding.Preamble, .. Encoding.GetBytes(Text)];

    private sealed record Draft(TextFile Content, string Path, string Target);
}
