using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Finds and reads appsettings.json, and the file of one environment.</summary>
public static class SettingsFiles
{
    private const string BaseName = "appsettings.json";

    /// <summary>The files that exist, from highest to lowest.</summary>
    /// <param name="folders">From highest to lowest.</param>
    /// <param name="environment">In any case, since a mode is written in lower case and an environment is not.</param>
    public static List<string> In(IEnumerable<string> folders, string environment)
    {
        var existing = folders.Where(Directory.Exists).Select(folder => Path.GetFullPath(folder + "/")).Distinct().ToList();
        var all = existing.SelectMany(ListIn).ToList();
        string[] names = [$"appsettings.{environment}.json", BaseName];
        return [.. names.SelectMany(name => all.Where(file => Path.GetFileName(file).Equals(name, StringComparison.OrdinalIgnoreCase)))];
    }

    /// <summary>Adds each file as a layer. One that cannot be read is left out.</summary>
    public static void AddTo(EnvSource source, IEnumerable<string> files, Action<DotenvFault> report)
    {
        foreach (var file in files)
        {
            var values = SettingsParser.Parse(file, report).Select(setting => new DotenvValue(setting.Text, setting));
            source.Add(values.Select(value => new EnvEntry(value.Origin!.Name, () => value) { IgnoresCase = true }));
        }
    }

    private static IEnumerable<string> ListIn(string folder)
    {
        try
        {
            return Directory.GetFiles(folder, "appsettings*.json").OrderBy(file => file, StringComparer.Ordinal);
        }
        catch (UnauthorizedAccessException)
        {
            return [];
        }
    }
}
