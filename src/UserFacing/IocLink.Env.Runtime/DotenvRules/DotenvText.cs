using System;
using System.IO;
using System.Linq;
using System.Text;

namespace IocLink.Generated;

/// <summary>From a file's bytes to text with LF line ends.</summary>
public static class DotenvText
{
    public const int MaxBytes = 1024 * 1024;

    private const int BufferSize = 16 * 1024;

    /// <summary>The file's bytes, up to one more than the limit. It may be a pipe, whose length is unknown.</summary>
    public static byte[] ReadBytes(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var bytes = new MemoryStream();
        var buffer = new byte[BufferSize];
        while (bytes.Length <= MaxBytes)
        {
            var count = stream.Read(buffer, 0, buffer.Length);
            if (count == 0)
            {
                break;
            }

            bytes.Write(buffer, 0, count);
        }

        return bytes.ToArray();
    }

    /// <summary>Null if a fault was reported.</summary>
    public static string? Read(string path, Action<DotenvFault> report)
    {
        byte[] bytes;
        try
        {
            bytes = ReadBytes(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            report(FileFault(path, 1, $"The file cannot be read: {exception.Message} Check its permissions."));
            return null;
        }

        if (bytes.Length > MaxBytes)
        {
            const string Message =
                "The file is larger than the limit of 1 MiB. Keep large data in a file of its own, and put its path here.";
            report(FileFault(path, 1, Message));
            return null;
        }

        return Decode(path, bytes, report);
    }

    private static string? Decode(string path, byte[] bytes, Action<DotenvFault> report)
    {
        var (encoding, start) = EncodingOf(bytes);
        string text;
        try
        {
            text = encoding.GetString(bytes, start, bytes.Length - start).Replace("\r\n", "\n").Replace('\r', '\n');
        }
        catch (DecoderFallbackException failure)
        {
            var line = 1 + bytes.Take(start + failure.Index).Count(b => b == '\n');
            var name = encoding.WebName.ToUpperInvariant();
            report(FileFault(path, line, $"The text here is not valid {name}; it may be in a legacy code page. Save the file as UTF-8."));
            return null;
        }

        var nul = text.IndexOf('\0');
        if (nul >= 0)
        {
            const string Message = "The file holds NUL characters: it is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.";
            var line = 1 + text.Take(nul).Count(c => c == '\n');
            report(FileFault(path, line, Message));
            return null;
        }

        return text;
    }

    private static DotenvFault FileFault(string path, int line, string message) => new(DotenvFaultKind.File, path, line, message);

    private static (Encoding Encoding, int Start) EncodingOf(byte[] bytes)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

        // The mark of UTF-32 starts with that of UTF-16, so it is tried first.
        Encoding[] marked =
        [
            utf8,
            new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
            new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
            new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
        ];
        foreach (var encoding in marked)
        {
            var mark = encoding.GetPreamble();
            if (bytes.Take(mark.Length).SequenceEqual(mark))
            {
                return (encoding, mark.Length);
            }
        }

        return (utf8, 0);
    }
}
