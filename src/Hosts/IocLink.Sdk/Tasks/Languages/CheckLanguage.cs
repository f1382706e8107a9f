using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Languages;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class CheckLanguage : IocLinkTask
{
    public ITaskItem[] Files { get; set; } = [];

    public string[] Links { get; set; } = [];

    public ITaskItem[] Contracts { get; set; } = [];

    public ITaskItem[] Implements { get; set; } = [];

    public ITaskItem[] Fakes { get; set; } = [];

    public ITaskItem[] Uses { get; set; } = [];

    public ITaskItem[] Generates { get; set; } = [];

    protected override void Run()
    {
        List<ProjectItem> items =
        [
            .. Contracts.Select(item => item.ToProjectItem("VirtualContract")),
            .. Implements.Select(item => item.ToProjectItem("VirtualImplementation")),
            .. Fakes.Select(item => item.ToProjectItem("VirtualFake")),
            .. Uses.Select(item => item.ToProjectItem("VirtualReference")),
            .. Generates.Select(item => item.ToProjectItem("VirtualModule")),
        ];
        var limits = new LanguageLimits(Project, Language.Of(Project)!);
        Report(limits.CheckItems(items));
        Report(limits.CheckFiles([.. Files.Select(Items.FullPath)], [.. Links.Select(name => new ModuleName(name))]));
    }
}
