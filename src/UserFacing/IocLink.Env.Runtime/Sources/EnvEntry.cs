using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

/// <summary>A name that one source sets.</summary>
public sealed class EnvEntry(string name, Func<DotenvValue> read)
{
    public const string Separator = "__";
    public const string FileSuffix = "_FILE";

    public string Name { get; } = name;

    /// <summary>The name, cut at each <c>__</c> and <c>:</c>.</summary>
    public string[] Path { get; } = PathOf(name);

    /// <summary>Whether its source ignores case, as .NET's configuration and Windows do.</summary>
    public bool IgnoresCase { get; set; }

    /// <summary>The lowest rank wins.</summary>
    public int Rank { get; set; }

    public static string[] PathOf(string name) => name.Split([Separator, ":"], StringSplitOptions.None);

    public static EnvEntry Of(string name, string text, bool ignoresCase) =>
        new(name, () => new DotenvValue(text, origin: null)) { IgnoresCase = ignoresCase };

    /// <summary>The entries of a source that cannot list its names, as far as it has these.</summary>
    public static List<EnvEntry> Probe(Func<string, string?> source, IEnumerable<string> names)
    {
        var entries = new List<EnvEntry>();
        foreach (var name in names.Distinct())
        {
            if (source(name) is { } text)
            {
                entries.Add(Of(name, text, ignoresCase: false));
            }
        }

        return entries;
    }

    /// <summary>What all spellings of one word have in common.</summary>
    public static string Bare(string word) => word.Replace("_", "").ToUpperInvariant();

    public DotenvValue Read() => read();
}
