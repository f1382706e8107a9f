using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace IocLink.Env.Scanning;

/// <summary>A value as some tool would escape or encode it.</summary>
/// <param name="Form">A phrase such as "escaped JSON".</param>
/// <param name="Text">The result.</param>
internal sealed partial record Spelling(string Form, string Text)
{
    // Encoders of URLs differ in the punctuation that they leave as it is. The last two are JavaScript's.
    private const string LeftInPath = "/";
    private const string LeftByEncodeUriComponent = "!*'()";
    private const string LeftByEncodeUri = "!*'();/?:@&=+$,#";

    /// <summary>The plainest come first, since the first of several equal texts gives the form its name.</summary>
    public static IEnumerable<Spelling> AllOf(string text)
    {
        byte[][] encoded = [Encoding.UTF8.GetBytes(text), Encoding.Unicode.GetBytes(text)];
        return
        [
            .. Named("text", [text, text.Replace("\n", "\r\n")]),
            .. Named("escaped JSON", AsJson(text).SelectMany(InBothCases)),
            .. Named("URL-encoded text", AsUrl(text).SelectMany(InBothCases)),
            .. Named("escaped HTML", [WebUtility.HtmlEncode(text), HtmlEncoder.Default.Encode(text)]),
            .. Named("hex", encoded.SelectMany(AsHex)),
            .. Named("base64", encoded.SelectMany(Base64Cores).SelectMany(Base64Variants)),
        ];
    }

    private static IEnumerable<Spelling> Named(string form, IEnumerable<string> texts) => texts.Select(text => new Spelling(form, text));

    private static string[] AsJson(string text)
    {
        var strict = JsonEncodedText.Encode(text).ToString();
        var relaxed = JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).ToString();
        var ascii = string.Concat(relaxed.Select(c => c > '~' ? UnicodeEscape(c) : c.ToString()));
        var safeInHtml = Regex.Replace(relaxed, "[<>&]", found => UnicodeEscape(found.Value[0]));
        return
        [
            strict,
            relaxed,
            ascii,
            relaxed.Replace("/", "\\/"),
            ascii.Replace("/", "\\/"),
            safeInHtml,
            JavaScriptEncoder.Default.Encode(text),
        ];
    }

    private static string[] AsUrl(string text)
    {
        var url = Uri.EscapeDataString(text);
        return
        [
            url,
            Unescape(url, LeftByEncodeUriComponent),
            Unescape(url, LeftInPath),
            Unescape(url, LeftByEncodeUri),
            url.Replace("%20", "+"),
            WebUtility.UrlEncode(text),
            UrlEncoder.Default.Encode(text),
        ];
    }

    private static string[] AsHex(byte[] bytes) => [Convert.ToHexString(bytes), Convert.ToHexStringLower(bytes)];

    private static string UnicodeEscape(char c) => $"\\u{(int)c:X4}";

    private static string Unescape(string url, string characters)
    {
        foreach (var c in characters)
        {
            url = url.Replace($"%{(int)c:X2}", c.ToString());
        }

        return url;
    }

    private static string[] InBothCases(string escaped) => [escaped, Escape().Replace(escaped, found => found.Value.ToLowerInvariant())];

    /// <summary>For each of the three alignments, the characters that do not depend on the bytes around the value.</summary>
    private static IEnumerable<string> Base64Cores(byte[] bytes)
    {
        const int BytesPerGroup = 3;
        const int BitsPerByte = 8;
        const int BitsPerCharacter = 6;

        for (var offset = 0; offset < BytesPerGroup; offset++)
        {
            var base64 = Convert.ToBase64String([.. new byte[offset], .. bytes]);
            var startBit = offset * BitsPerByte;
            var endBit = (offset + bytes.Length) * BitsPerByte;
            var firstWholeCharacter = (startBit + BitsPerCharacter - 1) / BitsPerCharacter;
            yield return base64[firstWholeCharacter..(endBit / BitsPerCharacter)];
        }
    }

    private static string[] Base64Variants(string base64)
    {
        var urlSafe = base64.Replace('+', '-').Replace('/', '_');
        return [base64, urlSafe, base64.Replace("+", "\\u002B"), base64.Replace("/", "\\/"), Uri.EscapeDataString(base64)];
    }

    [GeneratedRegex(@"\\u[0-9A-F]{4}|%[0-9A-F]{2}")]
    private static partial Regex Escape();
}
