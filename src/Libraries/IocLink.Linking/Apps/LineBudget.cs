using IocLink.Core.Diagnostics;

namespace IocLink.Linking.Apps;

/// <summary>Keeps an app from collecting code that belongs in its motherboard or a plugin.</summary>
public static class LineBudget
{
    public static Finding? Check(string appName, IEnumerable<string> sources, int budget)
    {
        var files = sources.Distinct().Where(File.Exists).Select(Measure).ToList();
        var total = files.Sum(file => file.Lines);
        if (total <= budget)
        {
            return null;
        }

        var largestFirst = files.OrderByDescending(file => file.Lines).ThenBy(file => file.Path, StringComparer.Ordinal).ToList();
        var shares = Wording.List(largestFirst.Select(file => $"{file.Lines} in {Path.GetFileName(file.Path)}"));
        return Rules.AppTooLarge.At(
            new Place(largestFirst[0].Path, 1, 1),
            $"{appName} has {total} lines of code, over its budget of {budget}: {shares}. "
                + "Move code to the motherboard or a plugin, or raise IocLinkMaxAppLines."
        );
    }

    private static (string Path, int Lines) Measure(string path) => (path, File.ReadLines(path).Count(IsCode));

    private static bool IsCode(string line)
    {
        var text = line.Trim();
        return text.Length > 0 && !text.StartsWith("//", StringComparison.Ordinal);
    }
}
