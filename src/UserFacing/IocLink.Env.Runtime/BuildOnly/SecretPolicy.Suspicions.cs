using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

// Wider guesses, from names and values. They warn, mask and draft, but never fail a build.
public static partial class SecretPolicy
{
    private const int ShortestToken = 16;
    private const int ShortestRandom = 24;
    private const int ShortestHexKey = 32;

    /// <summary>Random text changes between digits, capitals and small letters at about two of three steps, and words far less often.</summary>
    private const double FewestChangesInRandom = 0.45;

    private static readonly HashSet<string> SuspectWords = Words(
        "DSN WEBHOOK PEPPER MNEMONIC SAS PRIVATEKEY SECRETKEY ACCESSKEY AUTHTOKEN ACCESSTOKEN CLIENTSECRET TOKENS PW"
    );

    private static readonly HashSet<string> KindsOfPlainKey = Words(
        "SORT PARTITION CACHE PRIMARY FOREIGN UNIQUE ROW RANGE SHARD INDEX LOOKUP GROUP ORDER FILTER IDEMPOTENCY ROUTING TOPIC QUEUE "
            + "MESSAGE LOCK OBJECT BUCKET PUBLIC PUBLISHABLE SITE HOT SHORTCUT TRANSLATION RESOURCE PROJECT ISSUE CONFIG SETTINGS "
            + "SECTION HEADER FLAG FEATURE PREFIX DICTIONARY MAP ITEM FIELD COLUMN TABLE TAG LABEL LOCALE THEME"
    );

    private static readonly HashSet<string> Qualifiers = Words(
        "BASE BASE64 B64 HEX PEM JSON VALUE OLD NEW PREVIOUS CURRENT DEV DEVELOPMENT TEST STAGING PROD PRODUCTION LIVE V1 V2 V3"
    );

    private static readonly HashSet<string> NamesOfIdentifiers = Words(
        "ID SHA SHA1 SHA256 HASH COMMIT REVISION VERSION DIGEST CHECKSUM THUMBPRINT FINGERPRINT ETAG TAG RELEASE PATH DIR"
    );

    // Each gives full access, so it belongs in no client either.
    private static readonly HashSet<string> PrivatePrefixes = Words(
        "sk_live_ sk_test_ rk_live_ rk_test_ whsec_ sk- ghp_ gho_ ghs_ ghu_ github_pat_ glpat- xoxb- xoxp- xoxa- xapp- SG. npm_ shpat_ "
            + "hf_ dop_v1_ sb_secret_ GOCSPX- https://hooks.slack.com/services/ https://discord.com/api/webhooks/"
    );

    private static readonly HashSet<string> TokenPrefixes = Words("AKIA ASIA AIza eyJ base64:");

    /// <summary>Any key counts, unless the word before it says what it is a key of, as in <c>SORT_KEY</c>.</summary>
    public static bool NameMayBeSecret(string name)
    {
        var words = WordsOf(name);
        while (words.Count > 1 && Qualifiers.Contains(words[words.Count - 1]))
        {
            words.RemoveAt(words.Count - 1);
        }

        var last = words.LastOrDefault() ?? "";
        var previous = words.Count > 1 ? words[words.Count - 2] : "";
        return last switch
        {
            "KEY" or "KEYS" => previous.Length > 0 && !KindsOfPlainKey.Contains(previous) && !words.Contains("PUBLIC"),
            "URL" or "URI" => previous is "WEBHOOK" or "HOOK" or "SAS",
            _ => SuspectWords.Contains(last) || NameLooksSecret(name) || NameLooksSecret(string.Join("_", words)),
        };
    }

    /// <summary>The name only tells whether a random text is a mere identifier, such as a commit's.</summary>
    public static bool ValueMayBeSecret(string name, string value)
    {
        if (HoldsPassword(value) || IsPrivateToken(value) || HasKeyAsUser(value) || HasPrefix(value, TokenPrefixes) || IsLogin(value))
        {
            return true;
        }

        var words = WordsOf(name);
        var isPublic = words.Exists(word => word is "PUBLIC" or "PUBLISHABLE" or "SITE");
        return !isPublic && !NamesOfIdentifiers.Contains(words.LastOrDefault() ?? "") && IsRandom(value);
    }

    public static bool IsPrivateToken(string value) => HasPrefix(value, PrivatePrefixes) || value.Contains("PRIVATE KEY-----");

    private static HashSet<string> Words(string text) => [.. text.Split(' ')];

    private static bool HasPrefix(string value, HashSet<string> prefixes) =>
        value.Length >= ShortestToken && !value.Contains(" ") && prefixes.Any(prefix => value.StartsWith(prefix, StringComparison.Ordinal));

    // An Authorization header, or Go's user:password@tcp(host).
    private static bool IsLogin(string value) =>
        value.StartsWith("Bearer ", StringComparison.Ordinal)
        || (value.StartsWith("Basic ", StringComparison.Ordinal) && value.Any(char.IsDigit) && value.Split(' ').Length == 2)
        || (value.Contains("@tcp(") && value.Split('@')[0].Contains(":"));

    // As in Sentry's https://KEY@host.
    private static bool HasKeyAsUser(string value) =>
        value.Contains("@") && Uri.TryCreate(value, UriKind.Absolute, out var url) && url.UserInfo.Length >= ShortestToken;

    private static bool IsRandom(string value)
    {
        if (
            value.Length < ShortestRandom
            || !value.All(c => char.IsLetterOrDigit(c) || "+/=_-".Contains(c))
            || Guid.TryParseExact(value, "D", out _)
        )
        {
            return false;
        }

        var kinds = value.Where(char.IsLetterOrDigit).Select(char.GetUnicodeCategory).ToList();
        if (value.Length >= ShortestHexKey && value.All(Uri.IsHexDigit))
        {
            return kinds.Distinct().Count() > 1;
        }

        var changes = kinds.Zip(kinds.Skip(1), (left, right) => left != right).Count(isChange => isChange);
        return value.Any(char.IsDigit) && changes >= FewestChangesInRandom * value.Length;
    }
}
