using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>A plugin may reference an executable, such as a tool that its build runs. That one cannot reference the plugin in turn.</summary>
public sealed class FindPluginsThatNeedApp : IocLinkTask
{
    public string[] Plugins { get; set; } = [];

    [Output]
    public ITaskItem[] Found { get; private set; } = [];

    protected override void Run() => Found = [.. ReferenceCycles.ThoseThatReach(Project, Plugins).Select(plugin => Items.Create(plugin))];
}
