using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Building;
using IocLink.Generated;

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
    public static IEnumerable<string> FilesUnder(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var files = Directory.GetFiles(folder);
        var folders = new DirectoryInfo(folder).GetDirectories().Where(inner => !inner.Attributes.HasFlag(FileAttributes.ReparsePoint));
        return files.Concat(folders.SelectMany(inner => FilesUnder(inner.FullName)));
    }

    public static IEnumerable<Finding> Unsearchable(IEnumerable<SoughtValue> values) =>
        values.Where(value => value.Texts.Count == 0).Select(DescribeUnsearchable);

    /// <summary>Runs a scan, and keeps the values out of its failure: a file or an entry may be named after one.</summary>
    /// <exception cref="FindingException">The scan failed.</exception>
    public static List<Finding> MaskingFailure(IEnumerable<SoughtValue> values, Place place, Func<List<Finding>> scan)
    {
        try
        {
            return scan();
        }
        catch (Exception exception) when (exception is not FindingException)
        {
            throw MaskedFailure.Of(exception, place, values.SelectMany(value => value.Texts));
        }
    }

    public bool IsAllowed(string file) => Allowed.Contains(Path.GetFileName(file));

    public List<SoughtValue> FindValues(Func<string, string?> process) =>
        [.. SoughtValue.In(Projects, process).Where(value => !Allowed.Contains(value.Name))];

    /// <summary>Has <paramref name="scan"/> search only those files that have not been found free of these values before.</summary>
    public List<Finding> RunChanged(
        string cachePath,
        Func<string, string?> process,
        CacheLog log,
        Func<ScanRequest, IEnumerable<Finding>> scan
    )
    {
        var values = FindValues(process);
        var findings = Unsearchable(values).ToList();
        var cache = new ScanCache(cachePath, values, Allowed, Files, log);
        var changed = cache.FilesToSearch();
        if (changed.Count == 0)
        {
            return findings;
        }

        var found = scan(this with { Files = changed }).ToList();
        cache.Store(changed, found);
        foreach (var finding in found)
        {
            var isFailure = finding.Trace.Length > 0;
            findings.Add(isFailure ? MaskedFailure.Mask(finding, values.SelectMany(value => value.Texts)) : finding);
        }

        return findings;
    }

    public override string ToString() =>
        new Records().AddEach("project", Projects.Select(project => project.Directory)).AddEach("file", Files).ToString();

    private static Finding DescribeUnsearchable(SoughtValue value)
    {
        var cause = $"{value.Name} is too short or too common a word to search client output for safely";
        var remedy = $"Use a random value of at least {SecretPolicy.ShortestSearchable} characters";
        var alternative = $"add {value.Name} to IocLinkLeakAllow";
        return Rules.UnsearchableSecret.At(value.Place, $"{cause}, so a leak of it would go unnoticed. {remedy}, or {alternative}.");
    }
}
