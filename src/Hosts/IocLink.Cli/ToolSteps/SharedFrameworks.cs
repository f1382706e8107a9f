namespace IocLink.Cli.ToolSteps;

/// <summary>Finds the frameworks that are installed beside the runtime. Each is patched by itself, so their versions may differ.</summary>
internal static class SharedFrameworks
{
    private static readonly string[] Names = ["Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"];

    /// <summary>Of each, the folder of the latest version that the runtime can load.</summary>
    public static List<string> Beside(string runtimeFolder)
    {
        var runtime = new DirectoryInfo(runtimeFolder);
        var major = VersionOf(runtime)?.Major ?? int.MaxValue;
        var frameworks = Names.Select(name => new DirectoryInfo(Path.Combine(runtime.FullName, "..", "..", name)));
        return [.. frameworks.Where(framework => framework.Exists).Select(framework => Latest(framework, major)).OfType<string>()];
    }

    private static string? Latest(DirectoryInfo framework, int major) =>
        framework
            .GetDirectories()
            .Where(folder => VersionOf(folder)?.Major <= major && folder.EnumerateFiles().Any())
            .OrderBy(VersionOf)
            .ThenBy(folder => !folder.Name.Contains('-'))
            .ThenBy(folder => folder.Name, StringComparer.Ordinal)
            .LastOrDefault()
            ?.FullName;

    private static Version? VersionOf(DirectoryInfo folder) =>
        Version.TryParse(folder.Name.Split('-')[0], out var version) ? version : null;
}
