using Microsoft.CodeAnalysis;

namespace IocLink.Analyzers;

internal static class AdditionalFiles
{
    public static bool IsNamed(this AdditionalText file, string name) =>
        string.Equals(Path.GetFileName(file.Path), name, StringComparison.Ordinal);

    public static IEnumerable<string> Read(this IEnumerable<AdditionalText> files, string name) =>
        files.Where(file => file.IsNamed(name)).Select(file => file.GetText()?.ToString()).OfType<string>();

    /// <summary>The text of the file, or null if the compile has none of that name.</summary>
    public static IncrementalValueProvider<string?> TextOf(this IncrementalGeneratorInitializationContext context, string name) =>
        context
            .AdditionalTextsProvider.Where(file => file.IsNamed(name))
            .Collect()
            .Select((files, _) => (string?)files.Read(name).FirstOrDefault());
}
