using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Mapping;
using IocLink.Linking.Verifying;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class CheckSharedFolder : IocLinkTask
{
    [Required]
    public string AssemblyName { get; set; } = "";

    /// <summary>Where the app is built or published to.</summary>
    [Required]
    public ITaskItem Folder { get; set; } = null!;

    /// <summary>The folder for working files.</summary>
    [Required]
    public string Directory { get; set; } = "";

    public ITaskItem[] ProjectOutputs { get; set; } = [];

    public ITaskItem[] Links { get; set; } = [];

    public string[] LaterFiles { get; set; } = [];

    /// <summary>True once the app's own files are in the folder, where they no longer tell how it was linked before.</summary>
    public bool IsCopied { get; set; }

    [Output]
    public bool HasReported { get; private set; }

    protected override void Run()
    {
        var path = Folder.FullPath().TrimEnd('/', '\\');
        var builtElsewhere = ProjectOutputs
            .Select(Items.FullPath)
            .Where(output => !PathComparer.Instance.Equals(Path.GetDirectoryName(output), path));
        var folder = new SharedFolder(path, AssemblyName, PlaceOfLink)
        {
            CopiedApps = [.. builtElsewhere.Select(Path.GetFileNameWithoutExtension)],
            MayBeSwapForAll = module => !IsCopied && module.PluginPath.Length > 0 && PlaceOfLink(module.Module).File != Project,
        };
        var findings = folder.Check(LinkResult.Read(Directory).Modules).ToList();
        HasReported = findings.Count > 0;
        Report(findings);
    }

    private Place PlaceOfLink(ModuleName module) => PluginResolver.PlaceIn(Links.ToMap(LaterFiles), module) ?? ProjectPlace;
}
