using System.Text;
using System.Text.RegularExpressions;
using IocLink.Generated;

namespace IocLink.Env.Deploying;

public static class IndexPage
{
    /// <summary>The page with the script before its other scripts, or null if it names the script already. All other bytes stay.</summary>
    public static byte[]? WithScript(byte[] page)
    {
        var encoding = EncodingOf(page);
        var html = encoding.GetString(page);
        var live = BlankComments(html);
        if (live.Contains(EnvScript.FileName))
        {
            return null;
        }

        // The address is relative, so it must come after the base that it is relative to.
        var baseTag = Regex.Match(live, @"<base\s[^<>]*>", RegexOptions.IgnoreCase);
        var afterBase = baseTag.Success ? baseTag.Index + baseTag.Length : 0;
        var at = new Regex(@"<script[\s>]|</head\s*>|<body[\s>]|\z", RegexOptions.IgnoreCase).Match(live, afterBase).Index;
        return encoding.GetBytes(html.Insert(at, $"<script src=\"{EnvScript.FileName}\"></script>"));
    }

    // Latin-1 gives back every byte as it was, whatever the page is really in.
    private static Encoding EncodingOf(byte[] page) =>
        page switch
        {
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("iso-8859-1"),
        };

    /// <summary>Keeps a tag in a comment from being taken for real. All positions stay.</summary>
    private static string BlankComments(string html)
    {
        var live = new StringBuilder(html);
        var start = html.IndexOf("<!--", StringComparison.Ordinal);
        while (start >= 0)
        {
            var close = html.IndexOf("-->", start, StringComparison.Ordinal);
            var end = close >= 0 ? close : html.Length;
            for (var index = start; index < end; index++)
            {
                live[index] = ' ';
            }

            start = html.IndexOf("<!--", end, StringComparison.Ordinal);
        }

        return live.ToString();
    }
}
