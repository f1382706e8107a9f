using System.Text;

namespace IocLink.Env;

public static class VariableNames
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
    private static readonly string[] SecretKeys =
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

    /// <summary><c>DbPoolSize</c> gives <c>DB_POOL_SIZE</c>, <c>APIUrl</c> gives <c>API_URL</c>, and <c>S3Bucket</c> gives <c>S3_BUCKET</c>.</summary>
    public static string OfMember(string member)
    {
        var name = new StringBuilder();
        for (var i = 0; i < member.Length; i++)
        {
            var startsWord =
                i > 0
                && char.IsUpper(member[i])
                && char.IsLetterOrDigit(member[i - 1])
                && (!char.IsUpper(member[i - 1]) || (i + 1 < member.Length && char.IsLower(member[i + 1])));
            name.Append(startsWord ? "_" : "").Append(char.ToUpperInvariant(member[i]));
        }

        return name.ToString();
    }

    /// <summary>Goes by the last words, so that <c>TOKEN_URL</c> and <c>PASSWORD_MIN_LENGTH</c> pass.</summary>
    public static bool LooksSecret(string name)
    {
        var words = OfMember(name)
            .Split(['_', '.', ':', '-'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => !word.All(char.IsDigit))
            .ToList();
        var (last, before) = (words.LastOrDefault() ?? "", words.Count > 1 ? words[words.Count - 2] : "");
        return SecretWords.Contains(last)
            || last.EndsWith("PASSWORD", StringComparison.Ordinal)
            || (last == "KEY" && SecretKeys.Contains(before));
    }
}
