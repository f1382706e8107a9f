using IocLink.Core.Caching;
using IocLink.Env.Deploying;
using IocLink.Generated;
using IocLink.Linking.Metadata;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class PrepareDeployment : EnvTask
{
    /// <summary>The app's own index.html, if it has one.</summary>
    public ITaskItem[] Page { get; set; } = [];

    public bool ForPublish { get; set; }

    /// <summary>For a build, the script with this machine's values. For publishing, the files that are filled later.</summary>
    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    [Output]
    public ITaskItem[] ChangedPage { get; private set; } = [];

    /// <summary>For an app without a page of its own, what loads the script.</summary>
    [Output]
    public ITaskItem[] Initializer { get; private set; } = [];

    protected override void Run()
    {
        var deployment = new Deployment(Directory);
        if (deployment.Variables.Count == 0)
        {
            return;
        }

        if (ForPublish)
        {
            var paths = deployment.WritePublished(Path.Combine(Directory, "publish"), AssemblyFiles.DependenciesAmong);
            Files = [.. paths.Select(path => Items.Create(path))];
            return;
        }

        var script = Path.Combine(Directory, "wwwroot", EnvScript.FileName);
        GeneratedFile.Write(script, deployment.LocalScript(Environment.GetEnvironmentVariable));
        Files = [Items.Create(script)];
        if (Page.Length == 0)
        {
            var initializer = Path.Combine(Directory, "wwwroot", BrowserScripts.InitializerFileName);
            GeneratedFile.Write(initializer, BrowserScripts.Initializer);
            Initializer = [Items.Create(initializer)];
            return;
        }

        if (IndexPage.WithScript(File.ReadAllBytes(Page[0].FullPath())) is { } html)
        {
            var page = Path.Combine(Directory, "wwwroot", "index.html");
            GeneratedFile.Write(page, html);
            ChangedPage = [Items.Create(page)];
        }
    }
}
