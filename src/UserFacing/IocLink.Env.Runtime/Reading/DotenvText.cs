using System;
using System.IO;
using System.Linq;
using System.Text;

namespace IocLink.Generated;

/// <summary>From a file's bytes to text with LF line ends.</summary>
public static class DotenvText
{
    public const int MaxBytes = 1024 * 1024;

    /// <summary>The file's bytes, up to one more than the limit. It may be a pipe, whose length is unknown.</summary>
    public static byte[] ReadBytes(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var bytes = new MemoryStream();
        var buffer = new byte[16 * 1024];
        for (int count; bytes.Length <= MaxBytes && (count = stream.Read(buffer, 0, buffer.Length)) > 0; )
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.ToArray();
    }

    public static string? Read(string path, Action<DotenvFault> report)
    {
        string? Refuse(int line, string message)
        {
            report(new DotenvFault(DotenvFaultKind.File, path, line, message));
            return null;
        }

        byte[] bytes;
        try
        {
            bytes = ReadBytes(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return Refuse(1, $"The file cannot be read: {exception.Message} Check its permissions.");
        }

        if (bytes.Length > MaxBytes)
        {
            return Refuse(1, "The file is larger than the limit of 1 MiB. Keep large data in a file of its own, and put its path here.");
        }

        var (encoding, start) = EncodingOf(bytes);
        try
        {
            var text = encoding.GetString(bytes, start, bytes.Length - start).Replace("\r\n", "\n").Replace('\r', '\n');
            var nul = text.IndexOf('\0');
            return nul < 0
                ? text
                : Refuse(
                    1 + text.Take(nul).Count(c => c == '\n'),
                    "The file holds NUL characters: it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8."
                );
        }
        catch (DecoderFallbackException failure)
        {
            return Refuse(
                1 + bytes.Take(start + failure.Index).Count(b => b == '\n'),
                $"The text here is not valid {encoding.WebName.ToUpperInvariant()}; it may be in a legacy code page. Save the file as UTF-8."
            );
        }
    }

    private static (Encoding Encoding, int Start) EncodingOf(byte[] bytes)
    {
        Encoding[] marked =
        [
            new UTF8Encoding(true, true),
            new UTF32Encoding(false, true, true),
            new UnicodeEncoding(false, true, true),
            new UnicodeEncoding(true, true, true),
        ];
        var found = marked.FirstOrDefault(encoding => bytes.Take(encoding.GetPreamble().Length).SequenceEqual(encoding.GetPreamble()));
        return (found ?? marked[0], found?.GetPreamble().Length ?? 0);
    }
}
