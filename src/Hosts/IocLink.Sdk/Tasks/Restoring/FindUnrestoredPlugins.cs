using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>Building a plugin that restore did not see would fail with NuGet's error, before the link could say why.</summary>
public sealed class FindUnrestoredPlugins : IocLinkTask
{
    public string[] Plugins { get; set; } = [];

    [Required]
    public string AssetsFile { get; set; } = "";

    public string TargetFramework { get; set; } = "";

    public string TargetFrameworkMoniker { get; set; } = "";

    [Output]
    public ITaskItem[] Unrestored { get; private set; } = [];

    protected override void Run()
    {
        // The file is large, and nearly always names them all.
        var text = File.ReadAllText(AssetsFile);
        if (Plugins.All(plugin => text.Contains($"{Path.GetFileName(plugin)}\"")))
        {
            return;
        }

        var graph = DependencyGraph.Read(AssetsFile, ProjectDirectory, TargetFramework, TargetFrameworkMoniker);
        Unrestored = [.. Plugins.Where(plugin => graph.Project(plugin) is null).Select(plugin => Items.Create(plugin))];
    }
}
