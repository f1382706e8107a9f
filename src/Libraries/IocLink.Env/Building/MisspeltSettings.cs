using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Looks in the appsettings files for a key that was probably meant to set a missing variable.</summary>
internal sealed class MisspeltSettings(SchemaReport report, IEnumerable<string> files)
{
    // The files' faults are reported where their values are read.
    private readonly List<DotenvAssignment> _settings = [.. files.SelectMany(file => SettingsParser.Parse(file, _ => { }))];

    public string? Suggest(Variable missing)
    {
        var path = EnvEntry.PathOf(missing.Key);
        var suggestions = path.Select((meant, depth) => SuggestIn([.. path.Take(depth)], meant));
        return suggestions.OfType<string>().LastOrDefault();
    }

    private string? SuggestIn(List<string> section, string meant)
    {
        var unread = _settings.Where(setting => IsUnreadIn(section, setting)).ToLookup(setting => KeyIn(section, setting));
        var otherKeys = unread.Select(group => group.Key).Where(key => EnvEntry.Bare(key) != EnvEntry.Bare(meant));
        if (Wording.Nearest(meant, otherKeys) is not { } nearest)
        {
            return null;
        }

        var first = unread[nearest].First();
        return $"{first.File}({first.Line}) has the key {nearest}. Did you mean {meant} there?";
    }

    private static string KeyIn(List<string> section, DotenvAssignment setting) => EnvEntry.PathOf(setting.Name)[section.Count];

    private bool IsUnreadIn(List<string> section, DotenvAssignment setting)
    {
        var path = EnvEntry.PathOf(setting.Name);
        if (path.Length <= section.Count || !path.Take(section.Count).Select(EnvEntry.Bare).SequenceEqual(section.Select(EnvEntry.Bare)))
        {
            return false;
        }

        var name = string.Join(EnvEntry.Separator, path.Take(section.Count + 1));
        return !report.WithParts.Any(variable => variable.IsSpeltAs(name));
    }
}
