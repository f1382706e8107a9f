using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Declaring;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class FindContracts : IocLinkTask
{
    public ITaskItem[] Sources { get; set; } = [];

    public ITaskItem[] Named { get; set; } = [];

    public bool IsApp { get; set; }

    /// <summary>Whether the SDK comes from Directory.Build.props. Then Store.Abstract.cs may well have nothing to do with IocLink.</summary>
    public bool IsInherited { get; set; }

    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    /// <summary>The items of <see cref="Sources"/> that are abstract files.</summary>
    [Output]
    public ITaskItem[] AbstractSources { get; private set; } = [];

    /// <summary>The items of <see cref="Sources"/> that are loaders, whether or not a module uses them.</summary>
    [Output]
    public ITaskItem[] LoaderSources { get; private set; } = [];

    [Output]
    public string Modules { get; private set; } = "";

    protected override void Run()
    {
        var findings = new List<Finding>();
        var named = new SourceOwners(Project).Sort(Named.Select(ToNamedFile));
        var files = ContractFiles.Find(SourcesEndingIn(ModuleName.AbstractSuffix).Select(Items.FullPath), named, findings);
        if (IsApp && files.Count > 0)
        {
            var cause = $"An app cannot declare {files[0].Module}: its plugins would have to reference the app that references them.";
            findings.Add(Rules.InvalidSetting.At(files[0].Place, $"{cause} Move this file to a motherboard library."));
        }

        Report(findings);
        var paths = new HashSet<string>(files.Select(file => file.Path), PathComparer.Instance);
        Files = [.. files.Select(Items.ToItem)];
        AbstractSources = paths.Count == 0 ? [] : [.. Sources.Where(source => paths.Contains(source.FullPath()))];
        LoaderSources = [.. SourcesEndingIn(UserCode.LoaderSuffix)];
        Modules = string.Join(" ", files.Select(file => file.Module).Distinct());
    }

    private IEnumerable<ITaskItem> SourcesEndingIn(string suffix)
    {
        var comparison = IsInherited ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return Sources.Where(source => source.ItemSpec.EndsWith(suffix, comparison));
    }

    // A glob's text is in no item that it gives, so the element is found by its module.
    private static ContractFile ToNamedFile(ITaskItem item)
    {
        var element = item.ToProjectItem("VirtualContract") with { Name = item.Optional("Module") ?? item.ItemSpec };
        return new ContractFile(item.FullPath(), item.Module(), element);
    }
}
