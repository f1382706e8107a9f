using System.Text;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.GeneratedModules.Loading;

/// <summary>Reads the files that a module is made of.</summary>
internal static class SourceFiles
{
    public static SyntaxTree Parse(GenerationHost host, string text, string path = "") =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: host.Symbols), path);

    public static Place PlaceOf(Location location) =>
        location.GetLineSpan() is var span
            ? new Place(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1)
            : new Place("");

    /// <summary>The text without its byte-order mark.</summary>
    /// <exception cref="FindingException">It is no text, in UTF-8 or in the encoding that its mark names.</exception>
    public static string Decode(string path, byte[] bytes)
    {
        Encoding[] marked =
        [
            new UTF8Encoding(true, true),
            new UTF32Encoding(false, true, true),
            new UnicodeEncoding(false, true, true),
            new UnicodeEncoding(true, true, true),
        ];
        var encoding = marked.FirstOrDefault(candidate => bytes.AsSpan().StartsWith(candidate.Preamble)) ?? new UTF8Encoding(false, true);
        FindingException Refuse(int line, string cause) =>
            new(Rules.UnusableEntry.At(new Place(path, line, 1), $"{Path.GetFileName(path)} {cause}. Save it as UTF-8."));
        try
        {
            var text = encoding.GetString(bytes.AsSpan(encoding.Preamble.Length));
            return text.IndexOf('\0') is >= 0 and var nul
                ? throw Refuse(
                    1 + text.AsSpan(0, nul).Count('\n'),
                    "holds NUL characters: it is binary, or UTF-16 without a byte-order mark"
                )
                : text;
        }
        catch (DecoderFallbackException failure)
        {
            throw Refuse(
                1 + bytes.AsSpan(0, Math.Max(failure.Index, 0)).Count((byte)'\n'),
                $"is not valid {encoding.WebName.ToUpperInvariant()} here; it may be in a legacy code page"
            );
        }
    }
}
