using System.Security;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>With <c>packageSourceMapping</c>, NuGet looks for the SDK only in the sources that are mapped to its name.</summary>
internal sealed class SourceMapping
{
    private const string Pattern = "IocLink.*";

    private readonly List<(TextFile File, ProjectFile Xml)> _configs = [];

    /// <param name="folder">The solution's folder.</param>
    public SourceMapping(string folder)
    {
        for (var current = new DirectoryInfo(folder); current is not null; current = current.Parent)
        {
            var options = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
            if (current.EnumerateFiles("nuget.config", options).FirstOrDefault() is { } found)
            {
                var file = TextFile.Read(found.FullName);
                _configs.Add((file, new ProjectFile(file)));
            }
        }
    }

    /// <summary>The file before and after the edit, or null if none is needed.</summary>
    /// <exception cref="FindingException">A warning: an edit is needed, but no source can be told to have the SDK.</exception>
    public (TextFile Before, TextFile After)? Plan(string version)
    {
        var mapped = Entries("packageSourceMapping", "packageSource").ToList();
        if (mapped.Count == 0)
        {
            return null;
        }

        var searched = SourcesSearchedForSdk(mapped.ConvertAll(entry => entry.Element));
        var sources = Entries("packageSources", "add").ToList();
        var source = KeyOf(sources.Find(entry => HasPackage(entry, version)).Element);
        if (source is null && version.Contains("-local.", StringComparison.Ordinal))
        {
            throw Warning(
                mapped[0].File,
                $"No source here has {Adoption.SdkName} {version}. Add the folder that it was packed to, and run this again."
            );
        }

        if (source is null && searched.Count > 0)
        {
            return null;
        }

        source ??= KeyOf(sources.Find(entry => IsNuGetOrg(entry.Element) || sources.Count == 1).Element) ?? throw NoSource(mapped[0].File);
        if (searched.Contains(source, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        return AddPattern(mapped, source);
    }

    private static string? KeyOf(XElement? element) => element?.Attribute("key")?.Value;

    private static bool IsNuGetOrg(XElement source) =>
        Uri.TryCreate(source.Attribute("value")?.Value, UriKind.Absolute, out var address)
        && address.Host.EndsWith(".nuget.org", StringComparison.OrdinalIgnoreCase);

    private static bool HasPackage(Entry source, string version)
    {
        var value = Environment.ExpandEnvironmentVariables(source.Element.Attribute("value")?.Value ?? "");
        var folder = Path.Combine(Path.GetDirectoryName(source.File.Path)!, value.Replace('\\', '/'));
        var options = new EnumerationOptions
        {
            MatchCasing = MatchCasing.CaseInsensitive,
            RecurseSubdirectories = true,
            MaxRecursionDepth = 2,
        };
        return Directory.Exists(folder) && Directory.EnumerateFiles(folder, $"{Adoption.SdkName}.{version}.nupkg", options).Any();
    }

    /// <summary>Only the sources with the longest pattern that matches count.</summary>
    private static List<string?> SourcesSearchedForSdk(List<XElement> mapped)
    {
        var best = mapped.GroupBy(LongestMatch).Where(same => same.Key > 0).MaxBy(same => same.Key);
        return [.. best?.Select(KeyOf) ?? []];
    }

    private static int LongestMatch(XElement source) =>
        source.Elements("package").Select(package => Closeness(package.Attribute("pattern")?.Value ?? "")).DefaultIfEmpty().Max();

    private static int Closeness(string pattern)
    {
        if (pattern.Equals(Adoption.SdkName, StringComparison.OrdinalIgnoreCase))
        {
            return int.MaxValue;
        }

        return pattern.EndsWith('*') && Adoption.SdkName.StartsWith(pattern[..^1], StringComparison.OrdinalIgnoreCase) ? pattern.Length : 0;
    }

    private static FindingException NoSource(TextFile config) =>
        Warning(
            config,
            $"No source is mapped to {Adoption.SdkName}. Add <package pattern=\"{Pattern}\" /> to the packageSource that has it."
        );

    private static FindingException Warning(TextFile config, string message) =>
        new(Rules.InvalidSetting.At(new Place(config.Path, 1, 1), message).AsWarning());

    private static (TextFile, TextFile) AddPattern(List<Entry> mapped, string source)
    {
        var longest = mapped.Max(entry => LongestMatch(entry.Element));
        var package = $"<package pattern=\"{(longest > Pattern.Length ? Adoption.SdkName : Pattern)}\" />";
        var own = mapped.Find(entry => source.Equals(KeyOf(entry.Element), StringComparison.OrdinalIgnoreCase));
        if (own.Element?.Elements("package").FirstOrDefault() is { } sibling)
        {
            return (own.File, own.Xml.WithBefore(sibling, package));
        }

        var first = mapped[0];
        var added = $"<packageSource key=\"{SecurityElement.Escape(source)}\">{package}</packageSource>";
        return (first.File, first.Xml.WithBefore(first.Element, added));
    }

    /// <summary>The nearest first, as far as a <c>clear</c>.</summary>
    private IEnumerable<Entry> Entries(string section, string name)
    {
        foreach (var (file, xml) in _configs)
        {
            var elements = xml.Root.Elements(section).Elements().ToList();
            var lastClear = elements.FindLastIndex(element => element.Name == "clear");
            foreach (var element in elements.Skip(lastClear + 1).Where(element => element.Name == name))
            {
                yield return new Entry(file, xml, element);
            }

            if (lastClear >= 0)
            {
                yield break;
            }
        }
    }

    private readonly record struct Entry(TextFile File, ProjectFile Xml, XElement Element);
}
