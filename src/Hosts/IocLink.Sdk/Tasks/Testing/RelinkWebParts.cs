using IocLink.Core.Caching;
using IocLink.Linking.Apps;
using IocLink.Linking.Hosting;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class RelinkWebParts : ModuleTask
{
    public ITaskItem[] References { get; set; } = [];

    [Required]
    public string AssetsFile { get; set; } = "";

    public string TargetFramework { get; set; } = "";

    public string TargetFrameworkMoniker { get; set; } = "";

    [Output]
    public ITaskItem[] Sources { get; private set; } = [];

    protected override void Run()
    {
        if (!References.Any(item => item.GetMetadata("Filename") == WebParts.MvcAssembly))
        {
            return;
        }

        var shipped = References.Where(item => item.Optional("FrameworkReferenceName") is null).ToList();
        using var parts = new WebParts(AssemblyName, LinkResult.Read(Directory), [.. shipped.Select(Items.ToAssembly)], ReadGraph);
        var apps = shipped.Where(item => item.Optional("IocLinkWebApp") is not null);
        var changes = apps.Select(app => parts.ChangeOf(app.ToAssembly(), LinkResult.Read(app.GetMetadata("IocLinkWebApp"))));
        if (WebPartsSource.Format([.. changes]) is { } source)
        {
            var path = Path.Combine(Directory, "WebParts.g.cs");
            GeneratedFile.Write(path, source);
            Sources = [Items.Create(path)];
        }
    }

    private DependencyGraph ReadGraph() => DependencyGraph.Read(AssetsFile, ProjectDirectory, TargetFramework, TargetFrameworkMoniker);
}
