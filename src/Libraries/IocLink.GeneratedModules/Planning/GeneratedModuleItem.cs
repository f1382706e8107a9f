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

    /// <summary>Defined while a module with <see cref="Modes"/> exists, so that code can test for it.</summary>
    public string Symbol => "IOCLINK_MODULE_" + Module.Text.Substring(1).Replace('-', '_').ToUpperInvariant();

    public static string[] SplitList(string text) => [.. text.Split(';', ',').Select(part => part.Trim()).Where(part => part.Length > 0)];

    public bool AppliesIn(string mode) => Modes.Length == 0 || SplitList(Modes).Contains(mode, StringComparer.OrdinalIgnoreCase);

    /// <summary>The deepest folder that holds whatever the patterns can match, with a separator at its end.</summary>
    public string RootIn(string projectDirectory)
    {
        var folders = Patterns
            .Split(';')
            .Select(pattern => pattern.Trim().Replace('\\', '/'))
            .Where(pattern => pattern.Length > 0)
            .Select(pattern => pattern.Split('*', '?')[0])
            .Select(start => start.Substring(0, start.LastIndexOf('/') + 1))
            .Select(folder =>
                Path.GetFullPath(Path.Combine(projectDirectory, folder))
                    .TrimEnd(Path.DirectorySeparatorChar)
                    .Split(Path.DirectorySeparatorChar)
            )
            .ToList();
        var shared = folders
            .FirstOrDefault()
            ?.TakeWhile((name, depth) => folders.All(other => other.Length > depth && other[depth] == name))
            ?? [];
        return string.Concat(shared.Select(name => name + Path.DirectorySeparatorChar));
    }
}
