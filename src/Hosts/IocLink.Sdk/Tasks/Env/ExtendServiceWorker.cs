using IocLink.Core.Caching;
using IocLink.Env.Deploying;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class ExtendServiceWorker : EnvTask
{
    /// <summary>The <c>ServiceWorker</c> item.</summary>
    [Required]
    public ITaskItem Worker { get; set; } = null!;

    /// <summary>The file to publish in place of its <c>PublishedContent</c>. Empty if that needs no change.</summary>
    [Output]
    public string Extended { get; private set; } = "";

    protected override void Run()
    {
        var folder = Path.GetDirectoryName(Project)!;
        var source = Path.Combine(folder, Worker.GetMetadata("PublishedContent").Replace('\\', '/'));
        if (!File.Exists(source) || new Deployment(Directory).Variables.Count == 0)
        {
            return;
        }

        var folders = Worker.ItemSpec.Split('/', '\\').SkipWhile(part => part != "wwwroot").Count() - 2;
        Extended = Path.Combine(Directory, "publish", "worker", Path.GetFileName(source));
        GeneratedFile.Write(Extended, BrowserScripts.ServiceWorker(File.ReadAllText(source), Math.Max(folders, 0)));
    }
}
