using System.Collections;
using System.Runtime.InteropServices;
using IocLink.Generated;

namespace IocLink.Env;

public static class ProcessVariables
{
    private static bool IgnoreCase => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    /// <summary>The variables of this process, compared as the operating system compares them.</summary>
    public static Dictionary<string, string> All()
    {
        var comparer = IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        var variables = new Dictionary<string, string>(comparer);
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            variables[(string)variable.Key] = (string?)variable.Value ?? "";
        }

        return variables;
    }

    public static IEnumerable<EnvEntry> EntriesOf(IReadOnlyDictionary<string, string> process) =>
        process.Select(variable => EnvEntry.Of(variable.Key, variable.Value, IgnoreCase));

    /// <summary>The variables that may be a spelling, a part or the file of one of these names, in a fixed order.</summary>
    public static IEnumerable<KeyValuePair<string, string>> KinOf(IEnumerable<string> names, IReadOnlyDictionary<string, string> process)
    {
        var families = new HashSet<string>(
            names.Select(FamilyOf).SelectMany(family => new[] { family, FamilyOf(family + EnvEntry.FileSuffix) })
        );
        return process
            .Where(variable => families.Contains(FamilyOf(variable.Key)))
            .OrderBy(variable => variable.Key, StringComparer.Ordinal);
    }

    private static string FamilyOf(string name) => EnvEntry.Bare(EnvEntry.PathOf(name)[0]);
}
