using System.Text.RegularExpressions;

namespace IocLink.Tests.Libraries.Checking.Differential;

/// <summary>Makes one random change to a subject's source. The result need not compile.</summary>
internal sealed class Mutator(Subject subject, Random random)
{
    private static readonly (string Pattern, string[] Replacements)[] Rewrites =
    [
        (@"\bpublic\b", ["internal", "protected", "protected internal", "public static", "public virtual", "public readonly"]),
        (@"\bprotected\b", ["public", "private", "protected internal", "private protected"]),
        (@"\b(static|virtual|sealed|readonly|override|new|params|in|this) ", [""]),
        (@"\boverride\b", ["sealed override", "new", "new virtual"]),
        (@"\b(int|long)\b", ["int", "long", "uint", "object"]),
        (@"\b(class|struct|record)\b", ["class", "sealed class", "abstract class", "struct", "record"]),
        (@"\b(partial )?struct\b", ["ref $1struct", "readonly $1struct"]),
        (@"\b(set|init);", ["set;", "init;", "private set;", ""]),
        (@"\b(const|static readonly)\b", ["const", "static readonly", "static"]),
        (@"\b(in|out) ", ["ref ", "in ", "ref readonly "]),
        (@"\b(implicit|explicit)\b", ["implicit", "explicit"]),
        (@"(?<=class C) : Step", [" : Mid", " : Root<int>"]),
        (@"1\.5m", ["1.50m", "2.5m"]),
        (@"0\.0", ["-0.0", "0"]),
        (@" = [12]\b", [" = 3", ""]),
        (@"(int \w+), (int \w+)", ["$2, $1"]),
    ];

    private readonly string[][] _insertions = [.. subject.Insertions.Split('\n').Select(line => line.Trim().Split(':', 2))];

    public string Mutate(string source) => random.Next(3) == 0 ? Rewrite(source) : Insert(source);

    private string Insert(string source)
    {
        var insertion = Pick(_insertions);
        var mark = $"/*{insertion[0]}*/";
        return source.Replace(mark, $"{insertion[1]} {mark}");
    }

    private string Rewrite(string source)
    {
        var (pattern, replacements) = Pick([.. Rewrites.Where(rewrite => Regex.IsMatch(source, rewrite.Pattern))]);
        var match = Pick(Regex.Matches(source, pattern).ToArray());
        return source.Remove(match.Index, match.Length).Insert(match.Index, match.Result(Pick(replacements)));
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
