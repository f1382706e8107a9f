using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class FindLoaderPackages : IocLinkTask
{
    public string[] Named { get; set; } = [];

    [Required]
    public string AssetsFile { get; set; } = "";

    public string TargetFramework { get; set; } = "";

    public string TargetFrameworkMoniker { get; set; } = "";

    /// <summary>The named packages and their dependencies, except those that the project has anyway.</summary>
    [Output]
    public ITaskItem[] Packages { get; private set; } = [];

    protected override void Run()
    {
        var graph = DependencyGraph.Read(AssetsFile, ProjectDirectory, TargetFramework, TargetFrameworkMoniker);
        Packages = [.. graph.OnlyThrough(Named).Select(package => Items.Create(package.Name, ("NuGetPackageId", package.Name)))];
    }
}
