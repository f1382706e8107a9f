using IocLink.Core.Formats;
using IocLink.Linking.Reaching;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class OutlineProject : IocLinkTask
{
    /// <summary>Its <c>VirtualReference</c> and <c>VirtualImplementation</c> items.</summary>
    public string[] Uses { get; set; } = [];

    public ITaskItem[] Sources { get; set; } = [];

    public ITaskItem[] NamedContracts { get; set; } = [];

    public ITaskItem[] OutputDirectories { get; set; } = [];

    public string[] Packages { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    public string[] GeneratedModules { get; set; } = [];

    [Output]
    public ITaskItem? Outline { get; private set; }

    protected override void Run()
    {
        var outline = new ProjectOutline(Project)
        {
            Uses = [.. Uses.Select(name => new ModuleName(name))],
            HasPackages = Packages.Any(ProjectOutline.MayHaveModules),
            HasDlls = References.Any(IsDll),
        };
        var survey = new SourceSurvey
        {
            NamedSources = [.. Sources.Select(Items.FullPath)],
            NamedContracts = [.. NamedContracts.Select(Items.ToContractFile)],
            OutputDirectories = [.. OutputDirectories.Select(Items.FullPath)],
            HasGeneratedModules = GeneratedModules.Length > 0,
        };

        Outline = Items.Create(Project, ("Outline", survey.Complete(outline).ToString()));
    }

    private static bool IsDll(ITaskItem reference) =>
        reference.Optional("HintPath") is not null || reference.ItemSpec.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
}
