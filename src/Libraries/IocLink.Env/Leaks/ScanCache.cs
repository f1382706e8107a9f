using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Leaks;

/// <summary>Remembers which versions of which files were found free of some values.</summary>
internal sealed class ScanCache(string path, List<SoughtValue> values, IEnumerable<string> allowed, IEnumerable<string> files, CacheLog log)
{
    private const string Step = "the leak scan";
    private const string CleanRecord = "clean";

    // Taken before the scan, so that a file which changes meanwhile is searched again.
    private readonly Dictionary<string, string> _versions = files
        .Distinct()
        .Where(File.Exists)
        .ToDictionary(file => file, CacheKey.VersionOf);

    /// <summary>Also logs why the scan runs or is skipped.</summary>
    public List<string> FilesToSearch()
    {
        if (values.All(value => value.Texts.Count == 0))
        {
            log.Skips(Step, "there is no server value to search for");
            return [];
        }

        if (_versions.Count == 0)
        {
            log.Skips(Step, "there is no file to search");
            return [];
        }

        var cache = new CachedFile(Step, path, log);
        if (cache.ReasonToRun(CreateKey()) is { } reason)
        {
            log.Runs(Step, reason);
            return [.. _versions.Keys];
        }

        return FilesNotIn(Records.Read(path));
    }

    public void Store(List<string> searched, List<Finding> findings)
    {
        // A finding that names no file says that the scan itself failed.
        var named = findings.ConvertAll(finding => finding.Place.File);
        var dirty = named.All(_versions.ContainsKey) ? named : searched;
        var records = new Records();
        foreach (var file in _versions.Keys.Except(dirty))
        {
            records.Add(CleanRecord, file, _versions[file]);
        }

        new CachedFile(Step, path, log).Store(CreateKey(), records.ToString());
    }

    private CacheKey CreateKey()
    {
        var texts = values.SelectMany(value => value.Texts.Prepend($"{value.Name}{value.IsSecret}"));
        return new CacheKey().Add("IocLinkLeakAllow", allowed).Add("a server value", texts);
    }

    private List<string> FilesNotIn(Records last)
    {
        var clean = last[CleanRecord].Where(fields => fields.Length == 2).ToLookup(fields => fields[0], fields => fields[1]);
        var changed = _versions.Keys.Where(file => !clean[file].Contains(_versions[file])).ToList();
        if (changed.Count == 0)
        {
            log.Skips(Step);
            return changed;
        }

        // A file may even be named after a value.
        var name = SecretPolicy.Scrub(changed[0], values.SelectMany(value => value.Texts));
        log.Runs(Step, clean.Contains(changed[0]) ? $"{name} changed" : $"{name} has not passed the scan yet");
        return changed;
    }
}
