using IocLink.Linking.Apps;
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
        if (EnvUsers.Among(References.Select(Items.ToAssembly), Directory) is var users && users.Any(user => user.Stamp.UsesServer))
        {
            var linkPath = Path.Combine(Path.GetDirectoryName(Directory)!, LinkResult.FileName);
            var guard = new ClientGuard(
                Project,
                DependencyGraph.Read(AssetsFile, Path.GetDirectoryName(Project)!, TargetFramework, TargetFrameworkMoniker),
                LinkResult.Parse(File.Exists(linkPath) ? File.ReadAllText(linkPath) : ""),
                module => Links.ToLinks(LaterFiles).FirstOrDefault(link => link.Module == module)?.Locate()
            );
            Report(guard.Check(users, Setup.Warns, Setup.Stubs));
        }
    }
}
