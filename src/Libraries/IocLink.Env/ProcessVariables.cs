using System.Collections;
using System.Runtime.InteropServices;

namespace IocLink.Env;

public static class ProcessVariables
{
    /// <summary>The variables of this process, compared as the operating system compares them.</summary>
    public static Dictionary<string, string> All()
    {
        var comparer = RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        var variables = new Dictionary<string, string>(comparer);
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            variables[(string)variable.Key] = (string?)variable.Value ?? "";
        }

        return variables;
    }
}
