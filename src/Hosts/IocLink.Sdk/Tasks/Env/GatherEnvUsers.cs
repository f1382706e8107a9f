using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Env.Building;
using IocLink.Linking;
using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class GatherEnvUsers : EnvTask
{
    /// <summary>What the app runs with, apart from frameworks and projects that have no environment.</summary>
    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] Uses { get; set; } = [];

    /// <summary>The browser apps whose page this app renders.</summary>
    public ITaskItem[] ServedClients { get; set; } = [];

    [Output]
    public ITaskItem[] StartupFile { get; private set; } = [];

    protected override void Run()
    {
        var users = EnvUsers.Among(References.Select(Items.ToAssembly), Directory, CacheLog);
        var directories = References.Select(reference => reference.Optional("IocLinkEnv")).OfType<string>();
        var deployed = users.SelectMany(user => user.Stamp.DeployedVariables).ToList();
        new EnvParts([.. directories], deployed).Write(Directory);

        var readers = users.Where(user => user.Stamp.ReadsAtStartup).Select(user => user.Assembly.Name).ToList();
        var finders = users.Where(user => user.Stamp.FindsIgnored).Select(user => user.Assembly.Name).ToList();
        if (readers.Count + finders.Count + Uses.Length == 0)
        {
            return;
        }

        var startup = new EnvStartup(Setup.IsClient, users.Exists(user => user.Stamp.CallsLoad), [.. readers.Distinct().InOrdinalOrder()])
        {
            Finders = [.. finders.Distinct().InOrdinalOrder()],
            Served = ServedClients.Length > 0 ? [.. deployed.Distinct().InOrdinalOrder()] : [],
        };
        var path = Path.Combine(Directory, EnvStartup.FileName);
        GeneratedFile.Write(path, startup.ToString());
        StartupFile = [Items.Create(path)];
    }
}
