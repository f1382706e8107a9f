using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>All that sets variables, or the part of it below one name. It finds a variable under each of its spellings.</summary>
public sealed class EnvSource
{
    private readonly List<EnvEntry> _entries = [];
    private readonly HashSet<string> _declared;
    private readonly int _depth;
    private int _nextRank;

    /// <param name="declared">The names of all variables. One variable's name is never taken for a spelling of another.</param>
    public EnvSource(IEnumerable<string> declared) => _declared = [.. declared];

    private EnvSource(EnvSource whole, List<EnvEntry> entries, int depth)
    {
        _declared = whole._declared;
        _entries = entries;
        _depth = depth;
        Faults = whole.Faults;
        FilesRead = whole.FilesRead;
    }

    /// <summary>The faults of the values that have been read.</summary>
    public List<DotenvFault> Faults { get; } = [];

    /// <summary>The files that secrets have been read from.</summary>
    public List<string> FilesRead { get; } = [];

    public bool IsEmpty => _entries.Count == 0;

    /// <summary>The next word of each name.</summary>
    public IEnumerable<string> Keys => _entries.Select(entry => entry.Path[_depth]).Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds a layer below all that are there.</summary>
    public EnvSource Add(IEnumerable<EnvEntry> layer)
    {
        foreach (var entry in layer.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            entry.Rank = _nextRank;
            _entries.Add(entry);
        }

        _nextRank++;
        return this;
    }

    /// <summary>Adds the .env files. Of two spellings, the later assignment wins.</summary>
    public EnvSource Add(Dotenv? files)
    {
        foreach (var assignment in files?.Latest.OrderByDescending(assignment => assignment.Order).ToList() ?? [])
        {
            Add([new EnvEntry(assignment.Name, () => files!.Expand(assignment))]);
        }

        return this;
    }

    public EnvInput Read(EnvVariable variable) => Read(variable.Name, variable.Key, variable.ReadsFile, variable.Shape is not null);

    /// <param name="name">The variable's full name, such as <c>PAGE_SIZE</c>.</param>
    /// <param name="key">Its key in .NET's configuration, such as <c>PageSize</c>, below this source's name.</param>
    /// <param name="readsFile">Whether <c>NAME_FILE</c> may name a file that holds it.</param>
    /// <param name="hasParts">Whether it may be set in parts, such as <c>Origins__0</c>.</param>
    public EnvInput Read(string name, string key, bool readsFile, bool hasParts)
    {
        var whole = Find(name, key);
        var parts = hasParts ? PartsOf(key) : null;
        if (whole is not null && parts is { IsEmpty: false } && Beats(parts._entries[0], whole))
        {
            whole = null;
        }

        var value = whole?.Read();
        var pointer = readsFile ? FindFilePointer(name, key)?.Read() : null;
        if ((value?.Fault ?? pointer?.Fault) is { } fault)
        {
            Faults.Add(fault);
            return EnvInput.Unknown;
        }

        if (pointer is { Text.Length: > 0 })
        {
            return SecretFile.Read(name, pointer, value, FilesRead);
        }

        return new EnvInput(value?.Text)
        {
            Value = value,
            HoldsSecret = value?.HeldSecret is not null,
            Parts = whole is null ? parts : null,
        };
    }

    // A test host passes each section of its settings as an empty value, beside the parts.
    private static bool Beats(EnvEntry part, EnvEntry whole) =>
        part.Rank < whole.Rank || (part.Rank == whole.Rank && whole.Read().Text.Length == 0);

    private EnvEntry? FindFilePointer(string name, string key)
    {
        var pointerName = name + EnvEntry.FileSuffix;
        if (_declared.Contains(pointerName))
        {
            return null;
        }

        // A property such as PasswordFile is no pointer.
        var found = Find(pointerName, key + EnvEntry.FileSuffix);
        return found?.Name.EndsWith(EnvEntry.FileSuffix, StringComparison.OrdinalIgnoreCase) == true ? found : null;
    }

    private EnvEntry? Find(string name, string key)
    {
        var path = EnvEntry.PathOf(key);
        var spellings = _entries.Where(entry => entry.Name == name || IsOtherSpelling(entry, name, key, path));
        return spellings.OrderBy(entry => entry.Rank).ThenByDescending(entry => entry.Name == name).FirstOrDefault();
    }

    private bool IsOtherSpelling(EnvEntry entry, string name, string key, string[] path)
    {
        if (entry.Path.Length != _depth + path.Length || _declared.Contains(entry.Name))
        {
            return false;
        }

        if (entry.Path.Length > 1)
        {
            return StartsWith(entry, path);
        }

        // In the process and in .env files, http_proxy is another variable than HTTP_PROXY.
        var isName = entry.IgnoresCase && entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
        return isName || (key != name && entry.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    private bool StartsWith(EnvEntry entry, string[] path) =>
        entry.Path.Skip(_depth).Take(path.Length).Select(EnvEntry.Bare).SequenceEqual(path.Select(EnvEntry.Bare));

    private EnvSource PartsOf(string key)
    {
        var path = EnvEntry.PathOf(key);
        var depth = _depth + path.Length;
        var below = _entries.FindAll(entry => entry.Path.Length > depth && StartsWith(entry, path) && !_declared.Contains(entry.Name));
        return new EnvSource(this, below, depth);
    }
}
