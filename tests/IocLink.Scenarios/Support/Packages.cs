namespace IocLink.Scenarios.Support;

/// <summary>The product, packed once for the whole run under a version that no cache has seen.</summary>
internal static class Packages
{
    private static readonly Lazy<string> PackedVersion = new(Pack);
    private static readonly Lazy<string> InstalledTool = new(InstallTool);

    public static string Feed { get; } = Repository.PathOf(".artifacts/scenarios/feed");

    /// <summary>Kept between runs, so that other people's packages are downloaded once.</summary>
    public static string Cache { get; } = Repository.PathOf(".artifacts/scenarios/packages");

    public static string Version => PackedVersion.Value;

    /// <summary>The <c>ioclink</c> tool, installed from its package.</summary>
    public static string Tool => InstalledTool.Value;

    private static string InstallTool()
    {
        var folder = Path.Combine(Cache, "ioclink.tool");
        Command.Run(Command.Describe("dotnet", ["tool", "install", "IocLink.Cli", "--version", Version, "--source", Feed, "--tool-path", folder], Repository.Root, [])).Succeeds();
        return Path.Combine(folder, "ioclink");
    }

    private static string Pack()
    {
        Directory.CreateDirectory(Cache);
        foreach (var stale in Directory.GetDirectories(Cache, "ioclink.*").Concat(Directory.GetDirectories(Cache, "acme.*")).Append(Feed).Where(Directory.Exists))
        {
            Directory.Delete(stale, recursive: true);
        }

        var version = $"0.1.0-test.t{DateTime.UtcNow.Ticks}";
        string[] arguments = ["pack", "IocLink.sln", "-c", "Release", "-o", Feed, $"-p:Version={version}", "-p:RunAnalyzers=false"];
        Command.Run(Command.Describe("dotnet", arguments, Repository.Root, [])).Succeeds();
        return version;
    }
}
