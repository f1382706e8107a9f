using System.Text.RegularExpressions;

namespace IocLink.Scenarios.Support;

/// <summary>The product, packed once for the whole run by the README's command.</summary>
internal static class Packages
{
    private static readonly Lazy<string> PackedVersion = new(Pack);
    private static readonly Lazy<string> InstalledTool = new(InstallTool);

    public static string Feed { get; } = Repository.PathOf(".artifacts/feed");

    /// <summary>Kept between runs, so that other people's packages are downloaded once.</summary>
    public static string Cache { get; } = Repository.PathOf(".artifacts/scenarios/packages");

    public static string Version => PackedVersion.Value;

    /// <summary>The <c>ioclink</c> tool, installed from its package.</summary>
    public static string Tool => InstalledTool.Value;

    public static string FileOf(string id) => Path.Combine(Feed, $"{id}.{Version}.nupkg");

    private static string InstallTool()
    {
        var folder = Path.Combine(Cache, "ioclink.tool");
        Command
            .Run(
                Command.Describe(
                    "dotnet",
                    ["tool", "install", "IocLink.Cli", "--version", Version, "--source", Feed, "--tool-path", folder],
                    Repository.Root,
                    []
                )
            )
            .Succeeds();
        return Path.Combine(folder, "ioclink");
    }

    private static string Pack()
    {
        Directory.CreateDirectory(Cache);
        foreach (var stale in Directory.GetDirectories(Cache, "ioclink.*").Concat(Directory.GetDirectories(Cache, "acme.*")))
        {
            Directory.Delete(stale, recursive: true);
        }

        var packed = Command.Run(Command.Describe("dotnet", ["run", "samples/run.cs", "--", "pack"], Repository.Root, [])).Succeeds();
        return Regex.Match(packed.Output, @"IocLink\.Sdk (\S+) is in").Groups[1].Value;
    }
}
