using System.Collections;
using System.Collections.Concurrent;
using IocLink.Core.Diagnostics;
using IocLink.Generated;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>A loader's view of the validated environment, which notes what it reads.</summary>
internal sealed class WatchedValues(Dictionary<string, string?> values) : IReadOnlyDictionary<string, string?>
{
    private readonly ConcurrentBag<string> _read = [];

    public IEnumerable<string> NamesRead => _read.Distinct().Order(StringComparer.Ordinal);

    public int Count => ReadAll().Count;

    public IEnumerable<string> Keys => ReadAll().Keys;

    public IEnumerable<string?> Values => ReadAll().Values;

    public string? this[string key] => TryGetValue(key, out var value) ? value : throw new KeyNotFoundException(ExplainAbsent(key));

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out string? value)
    {
        var name = values.ContainsKey(key) ? key : values.Keys.FirstOrDefault(known => Bare(known) == Bare(key));
        if (name is null)
        {
            // It may be added under any spelling.
            return ReadAll().TryGetValue(key, out value);
        }

        _read.Add(name);
        return values.TryGetValue(name, out value);
    }

    public IEnumerator<KeyValuePair<string, string?>> GetEnumerator() => ReadAll().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same for <c>PAGE_SIZE</c> and <c>PageSize</c>, and for <c>Mail__Host</c> and <c>Mail:Host</c>.</summary>
    private static string Bare(string name) => string.Join(":", EnvEntry.PathOf(name).Select(EnvEntry.Bare));

    private Dictionary<string, string?> ReadAll()
    {
        _read.Add(GenerationResponse.AllSettings);
        return values;
    }

    private string ExplainAbsent(string name)
    {
        if (values.Count == 0)
        {
            return $"context.Env has no {name}, and nothing else: the project needs a schema, and a reference to @env/server or @env/client.";
        }

        return $"context.Env has no {name}, which is secret or not in the schema. It has {Wording.List([.. values.Keys])}.";
    }
}
