using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>
/// Decides what is a secret, and masks it. This part is what a running program needs; the parts that only a build asks are not
/// copied into projects.
/// </summary>
public static partial class SecretPolicy
{
    public const string Mask = "***";

    /// <summary>A shorter text is also a part of ordinary words.</summary>
    private const int ShortestTelling = 4;
    private const int LongestPassword = 1024;
    private const string SchemeEnd = "://";

    private static readonly string[] PasswordKeys = ["password", "pwd", "secret", "token", "key", "sig", "signature"];

    /// <summary>Whether a message about the variable must not show its value.</summary>
    public static bool IsMaskedInProblem(EnvVariable variable, EnvInput input) =>
        variable.IsMasked || input.HoldsSecret || (input.Text is { } text && PasswordsIn(text).Any());

    /// <summary>Whether a program follows the variable through references. It cannot warn of an unmarked secret, so one counts.</summary>
    public static bool IsTracedAtStartup(EnvVariable variable) => variable.IsMasked && !variable.IsOnlySuspected;

    /// <summary>The parts of a value that are secret by themselves: the password of a URL or connection string.</summary>
    public static IEnumerable<string> PasswordsIn(string value)
    {
        var found = new List<string>();
        if (PasswordOfUrl(value) is { } password)
        {
            found.Add(password);
        }

        found.AddRange(PasswordsOfPairs(value));
        return found.Concat(found.Select(Uri.UnescapeDataString)).Where(text => text.Length > 0).Distinct();
    }

    /// <summary>What to pass to <see cref="Scrub"/> for one secret.</summary>
    public static IEnumerable<string> TextsToScrub(string? secret)
    {
        if (string.IsNullOrWhiteSpace(secret))
        {
            return [];
        }

        return PasswordsIn(secret!).Append(secret!.Trim());
    }

    /// <summary>Masks the texts in a message in any casing, since a schema's rule or transform may have changed it.</summary>
    public static string Scrub(string message, IEnumerable<string> texts)
    {
        foreach (var text in texts.OrderByDescending(text => text.Length))
        {
            message = ScrubOne(message, text);
        }

        return message;
    }

    private static string ScrubOne(string message, string secret)
    {
        var at = message.IndexOf(secret, StringComparison.OrdinalIgnoreCase);
        while (at >= 0)
        {
            var end = at + secret.Length;
            if (secret.Length >= ShortestTelling || !IsInsideWord(message, at, end))
            {
                message = message.Remove(at, secret.Length).Insert(at, Mask);
                end = at + Mask.Length;
            }

            at = message.IndexOf(secret, end, StringComparison.OrdinalIgnoreCase);
        }

        return message;
    }

    private static bool IsInsideWord(string message, int start, int end)
    {
        var followsLetter = start > 0 && char.IsLetter(message[start - 1]);
        var precedesLetter = end < message.Length && char.IsLetter(message[end]);
        return followsLetter || precedesLetter;
    }

    private static string? PasswordOfUrl(string value)
    {
        var scheme = value.IndexOf(SchemeEnd, StringComparison.Ordinal);
        var at = value.LastIndexOf('@');
        if (scheme <= 0 || at <= scheme)
        {
            return null;
        }

        var user = scheme + SchemeEnd.Length;
        var colon = value.IndexOf(':', user, at - user);
        if (colon < 0 || IsPort(value, colon + 1))
        {
            return null;
        }

        return value.Substring(colon + 1, at - colon - 1);
    }

    private static bool IsPort(string url, int start) =>
        char.IsDigit(url[start]) && url.Skip(start).SkipWhile(char.IsDigit).FirstOrDefault() == '/';

    private static List<string> PasswordsOfPairs(string value)
    {
        var passwords = new List<string>();
        var start = 0;
        var equals = value.IndexOf('=');
        while (equals > 0)
        {
            var key = value.Substring(start, equals - start).Trim();
            start = equals + 1;
            if (PasswordKeys.Any(word => key.EndsWith(word, StringComparison.OrdinalIgnoreCase)))
            {
                var rest = value.Substring(start, Math.Min(value.Length - start, LongestPassword));
                passwords.AddRange(PasswordsAtStartOf(rest.TrimStart()));
            }

            equals = value.IndexOf('=', start);
        }

        return passwords;
    }

    private static string[] PasswordsAtStartOf(string text)
    {
        var opening = text.FirstOrDefault();
        if (opening is '"' or '\'' or '{')
        {
            var closing = opening == '{' ? '}' : opening;
            return [text.Substring(1).Split(closing)[0]];
        }

        // Without quotes, it ends at one place in a connection string and at another in a query or a list.
        return [text.Split(';')[0].Trim(), text.Split(';', '&', ',', ' ')[0]];
    }
}
