using System.Text;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Declaring;

/// <summary>The global analyzer config that tells the compiler which files are abstract.</summary>
public static class AbstractFileOptions
{
    // These judge bodies and their effects, which a declaration does not have. Some come with a fix that changes a signature.
    private static readonly string[] AboutBodies =
    [
        "CS0067",
        "CS0169",
        "CS0414",
        "CS0626",
        "CS0649",
        "CS0824",
        "CS1998",
        "CS8618",
        "CS9113",
        "CS9264",
        "CA1065",
        "CA1822",
        "CA1823",
        "IDE0044",
        "IDE0051",
        "IDE0052",
        "IDE0060",
        "IDE0130",
        "IDE0250",
        "IDE0251",
        "IDE0290",
    ];

    public static string Format(IEnumerable<ContractFile> files)
    {
        var config = new StringBuilder("is_global = true\n");
        foreach (var file in files)
        {
            config.Append($"\n[{SectionName(file.Path)}]\n");
            config.Append($"{SkeletonReport.ModuleOption} = {file.Module}\n");
            config.Append(file.IsPluginSource ? $"{SkeletonReport.PluginSourceOption} = true\n" : "");
            config.Append("dotnet_analyzer_diagnostic.severity = none\n");
            config.Append($"dotnet_diagnostic.{Rules.BodyNeverRuns.Id}.severity = warning\n");
            foreach (var id in AboutBodies)
            {
                config.Append($"dotnet_diagnostic.{id}.severity = none\n");
            }
        }

        return config.ToString();
    }

    internal static string SectionName(string path) => string.Concat(path.Replace(Path.DirectorySeparatorChar, '/').Select(EscapeInGlob));

    private static string EscapeInGlob(char c) => @"\*?{}[],#;!".Contains(c) ? $"\\{c}" : c.ToString();
}
