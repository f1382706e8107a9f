using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Keeps secrets out of messages.</summary>
public sealed class EnvSecrets
{
    public const string Mask = "***";
    private const int LongestQuote = 80;

    private static readonly string[] SecretKeys = ["password", "pwd", "secret", "token", "key", "sig", "signature"];

    private readonly HashSet<string> _texts = [];

    /// <summary>The parts of a value that are secret by themselves: the password of a URL or connection string.</summary>
    public static IEnumerable<string> PasswordsIn(string value)
    {
        var (scheme, at) = (value.IndexOf("://", StringComparison.Ordinal), value.LastIndexOf('@'));
        var found = new List<string>();
        if (scheme > 0 && at > scheme && value.IndexOf(':', scheme + 3, at - scheme - 3) is > 0 and var colon && !IsPort(value, colon + 1))
        {
            found.Add(value.Substring(colon + 1, at - colon - 1));
        }

        for (int start = 0, equals; start < value.Length && (equals = value.IndexOf('=', start)) > 0; )
        {
            var key = value.Substring(start, equals - start).Trim();
            start = equals + 1;
            if (SecretKeys.Any(word => key.EndsWith(word, StringComparison.OrdinalIgnoreCase)))
            {
                var rest = value.Substring(start, Math.Min(value.Length - start, 1024)).TrimStart();
                found.AddRange(
                    rest.Length > 0 && rest[0] is '"' or '\'' or '{'
                        ? [rest.Substring(1).Split(rest[0] == '{' ? '}' : rest[0])[0]]
                        : [rest.Split(';')[0].Trim(), rest.Split(';', '&', ',', ' ')[0]]
                );
            }
        }

        return found.Concat(found.Select(Uri.UnescapeDataString)).Where(password => password.Length > 0).Distinct();
    }

    /// <summary>A value that is no secret, on one line and of a length that fits a message.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) || (char.IsWhiteSpace(c) && c != ' ') ? $"\\u{(int)c:X4}" : c.ToString()))}{(text.Length > LongestQuote ? "..." : "")}'";

    public void Add(string? secret)
    {
        if (!string.IsNullOrWhiteSpace(secret))
        {
            _texts.UnionWith(PasswordsIn(secret!).Append(secret!.Trim()));
        }
    }

    /// <summary>Masks the secrets in text that the user's code wrote.</summary>
    public string Scrub(string message)
    {
        foreach (var secret in _texts.OrderByDescending(text => text.Length))
        {
            for (var at = 0; (at = message.IndexOf(secret, at, StringComparison.OrdinalIgnoreCase)) >= 0; )
            {
                // A very short secret is also a part of ordinary words.
                var end = at + secret.Length;
                var isInWord =
                    secret.Length < 4
                    && ((at > 0 && char.IsLetter(message[at - 1])) || (end < message.Length && char.IsLetter(message[end])));
                (message, at) = isInWord ? (message, end) : (message.Remove(at, secret.Length).Insert(at, Mask), at + Mask.Length);
            }
        }

        return message;
    }

    private static bool IsPort(string url, int start) =>
        url.Skip(start).SkipWhile(char.IsDigit).FirstOrDefault() == '/' && char.IsDigit(url[start]);
}
