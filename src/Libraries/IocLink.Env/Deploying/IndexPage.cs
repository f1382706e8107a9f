using System.Text;
using System.Text.RegularExpressions;
using IocLink.Generated;

namespace IocLink.Env.Deploying;

public static class IndexPage
{
    /// <summary>The page with the script before its other scripts, or null if it names the script already. All other bytes stay.</summary>
    public static byte[]? WithScript(byte[] page)
    {
        var encoding =
            page is [0xFF, 0xFE, ..] ? Encoding.Unicode
            : page is [0xFE, 0xFF, ..] ? Encoding.BigEndianUnicode
            : Encoding.GetEncoding("iso-8859-1");

        // Comments are blanked, so that a tag in one is not taken for real.
        var html = encoding.GetString(page);
        var live = new StringBuilder(html);
        for (int start = 0, end; (start = html.IndexOf("<!--", start, StringComparison.Ordinal)) >= 0; start = end)
        {
            end = html.IndexOf("-->", start, StringComparison.Ordinal) is >= 0 and var close ? close : html.Length;
            Enumerable.Range(start, end - start).ToList().ForEach(index => live[index] = ' ');
        }

        if (live.ToString().Contains(EnvScript.FileName))
        {
            return null;
        }

        // The address is relative, so it must come after the base that it is relative to.
        var afterBase = Regex.Match(live.ToString(), @"<base\s[^<>]*>", RegexOptions.IgnoreCase) is { Success: true } tag
            ? tag.Index + tag.Length
            : 0;
        var at = new Regex(@"<script[\s>]|</head\s*>|<body[\s>]|\z", RegexOptions.IgnoreCase).Match(live.ToString(), afterBase).Index;
        return encoding.GetBytes(html.Insert(at, $"<script src=\"{EnvScript.FileName}\"></script>"));
    }
}
