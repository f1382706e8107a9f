using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.GeneratedModules.Planning;

/// <summary>A <c>VirtualModule</c> as it is written.</summary>
public sealed record GeneratedModuleItem(ModuleName Module, Place Place)
{
    public string Kind { get; init; } = "";

    /// <summary>The full path of the loader's source, or empty.</summary>
    public string Loader { get; init; } = "";

    public string Query { get; init; } = "";

    public string Patterns { get; init; } = "";

    public string Public { get; init; } = "";

    public string Modes { get; init; } = "";

    public string Timeout { get; init; } = "";

    public bool HasPatterns => Patterns.Trim().Length > 0;

    /// <summary>Defined while a generated module with <see cref="Modes"/> exists, so that code can test for it.</summary>
    public string Symbol => "IOCLINK_MODULE_" + Module.Text.Substring(1).Replace('-', '_').ToUpperInvariant();

    public static string[] SplitList(string text) => [.. text.Split(';', ',').Select(part => part.Trim()).Where(part => part.Length > 0)];

    public bool AppliesIn(string mode) => Modes.Length == 0 || SplitList(Modes).Contains(mode, StringComparer.OrdinalIgnoreCase);

    /// <summary>The deepest folder that holds whatever the patterns can match, with a separator at its end.</summary>
    public string RootIn(string projectDirectory)
    {
        var patterns = Patterns.Split(';').Select(pattern => pattern.Trim()).Where(pattern => pattern.Length > 0);
        var folders = patterns.Select(pattern => FoldersBeforeWildcard(pattern, projectDirectory)).ToList();
        if (folders.Count == 0)
        {
            return "";
        }

        var shared = folders[0].TakeWhile((name, depth) => folders.All(other => other.Length > depth && other[depth] == name));
        return string.Concat(shared.Select(name => name + Path.DirectorySeparatorChar));
    }

    private static string[] FoldersBeforeWildcard(string pattern, string projectDirectory)
    {
        var literalStart = pattern.Replace('\\', '/').Split('*', '?')[0];
        var folder = literalStart.Substring(0, literalStart.LastIndexOf('/') + 1);
        var fullPath = Path.GetFullPath(Path.Combine(projectDirectory, folder));
        return fullPath.TrimEnd(Path.DirectorySeparatorChar).Split(Path.DirectorySeparatorChar);
    }
}
