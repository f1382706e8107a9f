using IocLink.Core.Formats;
using IocLink.Linking.Languages;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class CheckNamedModules : IocLinkTask
{
    [Required]
    public string AppAssembly { get; set; } = "";

    public string[] Linked { get; set; } = [];

    protected override void Run()
    {
        var limits = new LanguageLimits(Project, Language.Of(Project)!);
        Report(limits.CheckNamedModules(AppAssembly, Linked.Select(name => new ModuleName(name))));
    }
}
