using IocLink.Linking.Apps;
using IocLink.Linking.Mapping;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class GuardClient : EnvTask
{
    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] Links { get; set; } = [];

    public string[] LaterFiles { get; set; } = [];

    [Required]
    public string AssetsFile { get; set; } = "";

    public string TargetFramework { get; set; } = "";

    public string TargetFrameworkMoniker { get; set; } = "";

    protected override void Run()
    {
        var users = EnvUsers.Among(References.Select(Items.ToAssembly), Directory, CacheLog);
        if (!users.Exists(user => user.Stamp.UsesServer))
        {
            return;
        }

        var graph = DependencyGraph.Read(AssetsFile, ProjectDirectory, TargetFramework, TargetFrameworkMoniker);
        var link = LinkResult.Read(Path.GetDirectoryName(Directory)!);
        var guard = new ClientGuard(Project, graph, link, module => PluginResolver.PlaceIn(Links.ToMap(LaterFiles), module));
        Report(guard.Check(users, Setup.Warns, Setup.Stubs));
    }
}
