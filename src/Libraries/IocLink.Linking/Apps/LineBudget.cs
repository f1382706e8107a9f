using IocLink.Core.Diagnostics;

namespace IocLink.Linking.Apps;

/// <summary>Keeps an app from collecting code that belongs in its motherboard or a plugin.</summary>
public static class LineBudget
{
    public static Finding? Check(string appName, IEnumerable<string> sources, int budget)
    {
        var files = sources
            .Distinct()
            .Where(File.Exists)
            .Select(path => (Path: path, Lines: File.ReadLines(path).Count(IsCode)))
            .OrderByDescending(file => file.Lines)
            .ThenBy(file => file.Path, StringComparer.Ordinal)
            .ToList();
        var total = files.Sum(file => file.Lines);
        return total <= budget
            ? null
            : Rules.AppTooLarge.At(
                new Place(files[0].Path, 1, 1),
                $"{appName} has {total} lines of code, over its budget of {budget}: {Wording.List(files.Select(file => $"{file.Lines} in {Path.GetFileName(file.Path)}"))}. "
                    + "Move code to the motherboard or a plugin, or raise IocLinkMaxAppLines."
            );
    }

    private static bool IsCode(string line) => line.Trim() is { Length: > 0 } text && !text.StartsWith("//", StringComparison.Ordinal);
}
