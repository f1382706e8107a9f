using System.Text;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.GeneratedModules.Loading;

/// <summary>Reads the files that a generated module is made of.</summary>
internal static class SourceFiles
{
    public static SyntaxTree Parse(GenerationHost host, string text, string path = "") =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: host.Symbols), path);

    public static Place PlaceOf(Location location)
    {
        var span = location.GetLineSpan();
        return new Place(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

    /// <summary>The text without its byte-order mark.</summary>
    /// <exception cref="FindingException">It is no text, in UTF-8 or in the encoding that its mark names.</exception>
    public static string Decode(string path, byte[] bytes)
    {
        var text = DecodeStrictly(path, bytes);
        var firstNul = text.IndexOf('\0');
        if (firstNul >= 0)
        {
            var line = 1 + text.AsSpan(0, firstNul).Count('\n');
            throw Refuse(path, line, "holds NUL characters: it is binary, or UTF-16 without a byte-order mark");
        }

        return text;
    }

    private static string DecodeStrictly(string path, byte[] bytes)
    {
        var encoding = EncodingOf(bytes);
        try
        {
            return encoding.GetString(bytes.AsSpan(encoding.Preamble.Length));
        }
        catch (DecoderFallbackException failure)
        {
            var line = 1 + bytes.AsSpan(0, Math.Max(failure.Index, 0)).Count((byte)'\n');
            throw Refuse(path, line, $"is not valid {encoding.WebName.ToUpperInvariant()} here; it may be in a legacy code page");
        }
    }

    private static Encoding EncodingOf(byte[] bytes)
    {
        // UTF-32 comes before UTF-16, whose mark is the start of its own.
        Encoding[] marked =
        [
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
            new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
            new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
            new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
        ];
        return marked.FirstOrDefault(candidate => bytes.AsSpan().StartsWith(candidate.Preamble))
            ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    }

    private static FindingException Refuse(string path, int line, string cause) =>
        new(Rules.UnusableEntry.At(new Place(path, line, 1), $"{Path.GetFileName(path)} {cause}. Save it as UTF-8."));
}
