using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using IocLink.Env.Leaks;

namespace IocLink.Env.Scanning;

/// <summary>One value in one of the forms that it may take in a file.</summary>
internal sealed partial class Needle(SoughtValue value, string form, byte[] bytes)
{
    /// <summary>A longer value is found by its start, which keeps the overlap between blocks small.</summary>
    private const int LongestText = 4096;

    public SoughtValue Value { get; } = value;

    /// <summary>A phrase such as "base64, in UTF-16".</summary>
    public string Form { get; } = form;

    public byte[] Bytes { get; } = bytes;

    public static IEnumerable<Needle> Of(SoughtValue value) =>
        value
            .Texts.SelectMany(text =>
                Spellings(
                    text.Length > LongestText ? text[..(char.IsHighSurrogate(text[LongestText - 1]) ? LongestText - 1 : LongestText)] : text
                )
            )
            .DistinctBy(spelling => spelling.Text)
            .SelectMany(spelling =>
                new Needle[]
                {
                    new(value, spelling.Form, Encoding.UTF8.GetBytes(spelling.Text)),
                    // Without its last zero byte, Latin text is the same in both byte orders.
                    new(
                        value,
                        $"{spelling.Form}, in UTF-16",
                        Encoding.Unicode.GetBytes(spelling.Text) is [.. var head, 0] && spelling.Text.All(c => c < 256)
                            ? head
                            : Encoding.Unicode.GetBytes(spelling.Text)
                    ),
                    new(
                        value,
                        $"{spelling.Form}, in UTF-16",
                        spelling.Text.All(c => c < 256) ? [] : Encoding.BigEndianUnicode.GetBytes(spelling.Text)
                    ),
                }
            )
            .Where(needle => needle.Bytes.Length >= NeedleSet.KeyLength);

    private static IEnumerable<(string Form, string Text)> Spellings(string text)
    {
        var (strict, relaxed) = (
            JsonEncodedText.Encode(text).ToString(),
            JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).ToString()
        );
        var ascii = string.Concat(relaxed.Select(c => c > '~' ? $"\\u{(int)c:X4}" : c.ToString()));
        var url = Uri.EscapeDataString(text);
        string[] urls =
        [
            url,
            Unescaping(url, "!*'()"),
            Unescaping(url, "/"),
            Unescaping(url, "!*'();/?:@&=+$,#"),
            url.Replace("%20", "+"),
            WebUtility.UrlEncode(text),
            UrlEncoder.Default.Encode(text),
        ];
        string[] jsons =
        [
            strict,
            relaxed,
            ascii,
            relaxed.Replace("/", "\\/"),
            ascii.Replace("/", "\\/"),
            Regex.Replace(relaxed, "[<>&]", found => $"\\u{(int)found.Value[0]:X4}"),
            JavaScriptEncoder.Default.Encode(text),
        ];
        byte[][] encoded = [Encoding.UTF8.GetBytes(text), Encoding.Unicode.GetBytes(text)];
        return
        [
            ("text", text),
            ("text", text.Replace("\n", "\r\n")),
            .. jsons.SelectMany(InBothCases).Select(json => ("escaped JSON", json)),
            .. urls.SelectMany(InBothCases).Select(spelling => ("URL-encoded text", spelling)),
            .. new[] { WebUtility.HtmlEncode(text), HtmlEncoder.Default.Encode(text) }.Select(html => ("escaped HTML", html)),
            .. encoded
                .SelectMany(bytes => new[] { Convert.ToHexString(bytes), Convert.ToHexStringLower(bytes) })
                .Select(hex => ("hex", hex)),
            .. encoded
                .SelectMany(Base64Cores)
                .SelectMany(core =>
                    new[]
                    {
                        core,
                        core.Replace('+', '-').Replace('/', '_'),
                        core.Replace("+", "\\u002B"),
                        core.Replace("/", "\\/"),
                        Uri.EscapeDataString(core),
                    }
                )
                .Select(base64 => ("base64", base64)),
        ];
    }

    private static string Unescaping(string url, string kept) =>
        kept.Aggregate(url, (text, c) => text.Replace($"%{(int)c:X2}", c.ToString()));

    private static string[] InBothCases(string escaped) => [escaped, Escape().Replace(escaped, found => found.Value.ToLowerInvariant())];

    /// <summary>For each of the three alignments, the characters that do not depend on the bytes around the value.</summary>
    private static IEnumerable<string> Base64Cores(byte[] bytes) =>
        Enumerable
            .Range(0, 3)
            .Select(offset =>
                Convert.ToBase64String([.. new byte[offset], .. bytes])[(((offset * 8) + 5) / 6)..((offset + bytes.Length) * 8 / 6)]
            );

    [GeneratedRegex(@"\\u[0-9A-F]{4}|%[0-9A-F]{2}")]
    private static partial Regex Escape();
}
