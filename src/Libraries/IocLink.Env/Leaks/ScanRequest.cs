using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Building;

namespace IocLink.Env.Leaks;

/// <summary>Which files to search, and for whose values. It names folders and never a value, since it is written to disk.</summary>
/// <param name="Projects">The project whose output it is, and then its parts.</param>
/// <param name="Files">The files to search.</param>
public sealed record ScanRequest(IReadOnlyList<EnvRequest> Projects, IReadOnlyList<string> Files)
{
    public bool ToleratesServer => Projects.Take(1).Any(project => project.ToleratesServer);

    private IEnumerable<string> Allowed => Projects.SelectMany(project => project.LeakAllow);

    public static ScanRequest Parse(string text)
    {
        var records = Records.Parse(text);
        return new ScanRequest([.. records.Values("project").Select(EnvRequest.Read)], [.. records.Values("file")]);
    }

    /// <summary>Every file under a folder, hidden ones too. A link to a folder is not followed, since it may lead in a circle.</summary>
    public static IEnumerable<string> FilesUnder(string folder) =>
        !Directory.Exists(folder)
            ? []
            : Directory
                .GetFiles(folder)
                .Concat(
                    new DirectoryInfo(folder)
                        .GetDirectories()
                        .Where(inner => !inner.Attributes.HasFlag(FileAttributes.ReparsePoint))
                        .SelectMany(inner => FilesUnder(inner.FullName))
                );

    public static IEnumerable<Finding> Unsearchable(IEnumerable<SoughtValue> values) =>
        values
            .Where(value => value.Texts.Count == 0)
            .Select(value =>
                Rules.UnsearchableSecret.At(
                    value.Place,
                    $"{value.Name} is too short or too common a word to search client output for safely, so a leak of it would go unnoticed. "
                        + $"Use a random value of at least {Searchable.MinLength} characters, or add {value.Name} to IocLinkLeakAllow."
                )
            );

    public bool IsAllowed(string file) => Allowed.Contains(Path.GetFileName(file));

    public List<SoughtValue> FindValues(Func<string, string?> process) =>
        [.. SoughtValue.In(Projects, process).Where(value => !Allowed.Contains(value.Name))];

    /// <summary>Has <paramref name="scan"/> search only those files that have not been found free of these values before.</summary>
    public List<Finding> RunChanged(string cachePath, Func<string, string?> process, Func<ScanRequest, IEnumerable<Finding>> scan)
    {
        var values = FindValues(process);
        var key = string.Join("\n", values.SelectMany(value => value.Texts.Prepend($"{value.Name}{value.IsSecret}")).Concat(Allowed));
        var clean = new HashSet<string>(
            GeneratedFile.IsCurrent(cachePath, key) ? Records.Parse(File.ReadAllText(cachePath)).Values("clean") : []
        );
        var versions = Files.Distinct().Where(File.Exists).ToDictionary(file => file, GeneratedFile.VersionOf);
        List<Finding> findings = [];
        if (
            values.Any(value => value.Texts.Count > 0)
            && versions.Keys.Where(file => !clean.Contains(versions[file])).ToList() is { Count: > 0 } changed
        )
        {
            findings = [.. scan(this with { Files = changed })];

            // A finding that names no file says that the scan itself failed.
            var dirty = findings.All(finding => versions.ContainsKey(finding.Place.File))
                ? findings.Select(finding => finding.Place.File)
                : changed;
            GeneratedFile.Write(
                cachePath,
                key,
                System.Text.Encoding.UTF8.GetBytes(
                    new Records().AddEach("clean", versions.Keys.Except(dirty).Select(file => versions[file])).ToString()
                )
            );
        }

        return [.. Unsearchable(values), .. findings];
    }

    public override string ToString() =>
        new Records().AddEach("project", Projects.Select(project => project.Directory)).AddEach("file", Files).ToString();
}
