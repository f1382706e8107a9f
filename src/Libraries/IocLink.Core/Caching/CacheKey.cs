using IocLink.Core.Formats;

namespace IocLink.Core.Caching;

/// <summary>Everything that a cached result depends on. Each part has a name, so that a log can say which one changed.</summary>
public sealed class CacheKey
{
    private const string PartRecord = "part";

    private readonly List<string[]> _parts = [];

    /// <summary>Adds a text, of which only a hash is stored. The name is logged, so it must hold no variable's value.</summary>
    public CacheKey Add(string name, string text) => AddPart(name, ContentHash.Of(text));

    public CacheKey Add(string name, IEnumerable<string> texts) => Add(name, string.Join("\n", texts));

    /// <summary>Adds a file by its size and timestamp.</summary>
    public CacheKey AddFile(string path) => AddPart(path, VersionOf(path));

    public CacheKey AddFiles(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            AddFile(path);
        }

        return this;
    }

    /// <summary>A text that changes whenever the file does.</summary>
    public static string VersionOf(string path)
    {
        var file = new FileInfo(path);
        return file.Exists ? $"{file.Length}|{file.LastWriteTimeUtc.Ticks}" : "missing";
    }

    /// <summary>The first difference from a stored key, as a phrase such as "the map changed". Null if there is none.</summary>
    internal string? DifferenceFrom(string storedText)
    {
        if (storedText == ToString())
        {
            return null;
        }

        var stored = Records.Parse(storedText)[PartRecord].Where(part => part.Length == 2).ToLookup(part => part[0], part => part[1]);
        foreach (var part in _parts)
        {
            var name = part[0];
            if (!stored.Contains(name))
            {
                return $"{name} is a new input";
            }

            if (!stored[name].Contains(part[1]))
            {
                return $"{name} changed";
            }
        }

        var names = new HashSet<string>(_parts.Select(part => part[0]));
        var dropped = stored.FirstOrDefault(part => !names.Contains(part.Key));
        return dropped is null ? "its inputs come in another order" : $"{dropped.Key} is no longer an input";
    }

    public override string ToString()
    {
        var records = new Records();
        foreach (var part in _parts)
        {
            records.Add(PartRecord, part);
        }

        return records.ToString();
    }

    private CacheKey AddPart(string name, string version)
    {
        _parts.Add([name, version]);
        return this;
    }
}
