using IocLink.Linking.Apps;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class CheckReferenceCycles : IocLinkTask
{
    public ITaskItem[] References { get; set; } = [];

    protected override void Run() => Report(ReferenceCycles.Check(Project, References.Select(Items.FullPath)));
}
