using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

// What a name alone tells.
public static partial class SecretPolicy
{
    private static readonly string[] SecretWords =
    [
        "SECRET",
        "SECRETS",
        "PASSWORD",
        "PASSWD",
        "PASSPHRASE",
        "PASS",
        "PWD",
        "TOKEN",
        "CREDENTIAL",
        "CREDENTIALS",
        "APIKEY",
        "SALT",
        "PAT",
    ];

    private static readonly string[] KindsOfSecretKey =
    [
        "API",
        "PRIVATE",
        "ACCESS",
        "SECRET",
        "SIGNING",
        "ENCRYPTION",
        "MASTER",
        "ACCOUNT",
        "LICENSE",
        "JWT",
        "AUTH",
        "SESSION",
        "ROLE",
    ];

    /// <summary>Goes by the last words, so that <c>TOKEN_URL</c> and <c>PASSWORD_MIN_LENGTH</c> pass.</summary>
    public static bool NameLooksSecret(string name)
    {
        var words = WordsOf(name);
        var last = words.LastOrDefault() ?? "";
        if (last == "KEY")
        {
            return words.Count > 1 && KindsOfSecretKey.Contains(words[words.Count - 2]);
        }

        return SecretWords.Contains(last) || last.EndsWith("PASSWORD", StringComparison.Ordinal);
    }

    private static List<string> WordsOf(string name)
    {
        var parts = VariableNames.OfMember(name).Split(['_', '.', ':', '-'], StringSplitOptions.RemoveEmptyEntries);
        return [.. parts.Where(word => !word.All(char.IsDigit))];
    }
}
