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
    public static List<Finding> Run(
        ScanRequest request,
        IReadOnlyList<SoughtValue> values,
        ScanLimits? limits = null,
        Action? onFileDone = null
    )
    {
        var needles = new NeedleSet([.. values.SelectMany(Needle.Of)]);
        var secrets = new EnvSecrets();
        values.SelectMany(value => value.Texts).ToList().ForEach(secrets.Add);
        var files = request.Files.Where(file => !request.IsAllowed(file)).Order(StringComparer.Ordinal).ToList();
        var findings = new ConcurrentDictionary<string, List<Finding>>();
        Parallel.ForEach(
            Partitioner.Create(files, loadBalance: true),
            new ParallelOptions { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, 8) },
            file =>
            {
                findings[file] = [.. Search(file, new FileSearch(needles, limits ?? new ScanLimits()), request.ToleratesServer)];
                onFileDone?.Invoke();
            }
        );

        // A file or an entry may even be named after a value.
        return
        [
            .. files
                .SelectMany(file => findings[file])
                .Select(finding =>
                    finding with
                    {
                        Message = secrets.Scrub(finding.Message),
                        Place = new Place(secrets.Scrub(finding.Place.File)),
                    }
                ),
        ];
    }

    private static IEnumerable<Finding> Search(string file, FileSearch search, bool toleratesServer)
    {
        try
        {
            // A pipe or a device has no length, and reading one might never end.
            if (new FileInfo(file) is { Length: > 0 } or { LinkTarget: not null, Exists: true })
            {
                search.Search(file);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [FindingException.Explain(exception, new Place(file))];
        }

        // .NET's own files hold time zones, MIME types and many a URL. Only a secret cannot be in one by chance.
        var leaks = search
            .Hits.Where(hit => hit.Needle.Value.IsSecret || !hit.Path.Any(name => FrameworkFile().IsMatch(name)))
            .OrderBy(hit => hit.Needle.Value.Name, StringComparer.Ordinal)
            .Select(hit => Describe(file, hit, toleratesServer));
        return search.Gap is null
            ? leaks
            : leaks.Append(
                Rules.UnscannedFile.At(
                    new Place(file),
                    $"{Path.GetFileName(file)} {search.Gap}, so it was not searched to the end. Keep it out of the client, or add its name to IocLinkLeakAllow."
                )
            );
    }

    private static Finding Describe(string file, Hit hit, bool toleratesServer)
    {
        var (value, inside) = (hit.Needle.Value, hit.Path.Count > 1 ? $", inside {string.Join(" > ", hit.Path.Skip(1))}" : "");
        var finding = Rules.Leak.At(
            new Place(file),
            $"{hit.Path[0]} holds the value of the {(value.IsSecret ? "secret" : "server variable")} {value.Name}, or a part of it, as {hit.Needle.Form}{inside}. Anybody who gets the client can read it. "
                + $"Remove it from the client's code and assets, or if it may be public, add {value.Name} to IocLinkLeakAllow."
        );
        return toleratesServer && !value.IsSecret ? finding.AsWarning() : finding;
    }

    [GeneratedRegex(
        @"^(System|Microsoft|mscorlib|netstandard|WindowsBase|dotnet|blazor)\.|^(icudt|libSystem\.|libcoreclr|libclrjit|libmscor|libhost)|\.staticwebassets\."
    )]
    private static partial Regex FrameworkFile();
}
