using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;
using IocLink.Env.Leaks;
using IocLink.Generated;

namespace IocLink.Env.Scanning;

/// <summary>What one file may cost. Memory is bounded by the depth times the size of a nested part.</summary>
public sealed record ScanLimits(long UnpackedBytes = 1L << 30, int NestedBytes = 64 << 20, int Depth = 5, int Parts = 100_000);

public static partial class LeakScan
{
    private const int MostThreads = 8;

    public static List<Finding> Run(
        ScanRequest request,
        IReadOnlyList<SoughtValue> values,
        ScanLimits? limits = null,
        Action? onFileDone = null
    )
    {
        var needles = new NeedleSet([.. values.SelectMany(Needle.Of)]);
        var wrappable = new NeedleSet([.. values.SelectMany(Needle.WrappableOf)]);
        var secrets = SecretsOf(values);
        var files = request.Files.Where(file => !request.IsAllowed(file)).Order(StringComparer.Ordinal).ToList();
        var findings = new ConcurrentDictionary<string, List<Finding>>();
        Parallel.ForEach(
            Partitioner.Create(files, loadBalance: true),
            new ParallelOptions { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, MostThreads) },
            file =>
            {
                var search = new FileSearch(needles, wrappable, limits ?? new ScanLimits());
                findings[file] = Search(file, search, request.ToleratesServer);
                onFileDone?.Invoke();
            }
        );

        return [.. files.SelectMany(file => findings[file]).Select(finding => Scrub(finding, secrets))];
    }

    private static EnvSecrets SecretsOf(IReadOnlyList<SoughtValue> values)
    {
        var secrets = new EnvSecrets();
        foreach (var text in values.SelectMany(value => value.Texts))
        {
            secrets.Add(text);
        }

        return secrets;
    }

    // A file or an entry may even be named after a value.
    private static Finding Scrub(Finding finding, EnvSecrets secrets) =>
        finding with
        {
            Message = secrets.Scrub(finding.Message),
            Place = new Place(secrets.Scrub(finding.Place.File)),
        };

    private static List<Finding> Search(string file, FileSearch search, bool toleratesServer)
    {
        try
        {
            if (HasContent(file))
            {
                search.Search(file);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [FindingException.Explain(exception, new Place(file))];
        }

        var leaks = search.Hits.Where(IsLeak).OrderBy(hit => hit.Needle.Value.Name, StringComparer.Ordinal);
        var findings = leaks.Select(hit => DescribeLeak(file, hit, toleratesServer)).ToList();
        if (search.Gap is { } gap)
        {
            findings.Add(DescribeGap(file, gap));
        }

        return findings;
    }

    // A pipe or a device has no length, and reading one might never end.
    private static bool HasContent(string file) => new FileInfo(file) is { Length: > 0 } or { LinkTarget: not null, Exists: true };

    // .NET's own files hold time zones, MIME types and many a URL. Only a secret cannot be in one by chance.
    private static bool IsLeak(Hit hit) => hit.Needle.Value.IsSecret || !hit.Path.Any(name => FrameworkFile().IsMatch(name));

    private static Finding DescribeLeak(string file, Hit hit, bool toleratesServer)
    {
        var value = hit.Needle.Value;
        var kind = value.IsSecret ? "secret" : "server variable";
        var parts = string.Join(" > ", hit.Path.Skip(1));
        var inside = hit.Path.Count > 1 ? $", inside {parts}" : "";
        var message =
            $"{hit.Path[0]} holds the value of the {kind} {value.Name}, or a part of it, as {hit.Needle.Form}{inside}. "
            + "Anybody who gets the client can read it. "
            + $"Remove it from the client's code and assets, or if it may be public, add {value.Name} to IocLinkLeakAllow.";
        var finding = Rules.Leak.At(new Place(file), message);
        if (toleratesServer && !value.IsSecret)
        {
            return finding.AsWarning();
        }

        return finding;
    }

    private static Finding DescribeGap(string file, string gap)
    {
        var message =
            $"{Path.GetFileName(file)} {gap}, so it was not searched to the end. "
            + "Keep it out of the client, or add its name to IocLinkLeakAllow.";
        return Rules.UnscannedFile.At(new Place(file), message);
    }

    [GeneratedRegex(
        @"^(System|Microsoft|mscorlib|netstandard|WindowsBase|dotnet|blazor)\."
            + @"|^(icudt|libSystem\.|libcoreclr|libclrjit|libmscor|libhost)"
            + @"|\.staticwebassets\."
    )]
    private static partial Regex FrameworkFile();
}
