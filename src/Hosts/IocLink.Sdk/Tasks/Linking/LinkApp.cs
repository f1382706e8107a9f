using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Compiling;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class LinkApp : ModuleTask
{
    public ITaskItem[] Links { get; set; } = [];

    /// <summary>The files that may update a link, latest first.</summary>
    public string[] LaterFiles { get; set; } = [];

    public string[] AddedByLinks { get; set; } = [];

    public ITaskItem[] ProjectOutputs { get; set; } = [];

    public ITaskItem[] PackageAssemblies { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    [Required]
    public string AssetsFile { get; set; } = "";

    public string TargetFramework { get; set; } = "";

    public string TargetFrameworkMoniker { get; set; } = "";

    public bool IsTest { get; set; }

    /// <summary>Whether it links only because a host will load it.</summary>
    public bool IsHosted { get; set; }

    /// <summary>The modules whose plugins restore left out.</summary>
    public string[] Unreached { get; set; } = [];

    public string UnreachedFile { get; set; } = "";

    public bool AllowDirectReferences { get; set; }

    /// <summary>At design time, take the last build's result: hot reload must compile exactly as that build did.</summary>
    public bool UseBuiltLink { get; set; }

    [Output]
    public ITaskItem[] Facades { get; private set; } = [];

    [Output]
    public ITaskItem[] LooseFiles { get; private set; } = [];

    [Output]
    public ITaskItem[] HiddenProjects { get; private set; } = [];

    [Output]
    public ITaskItem[] HiddenPackages { get; private set; } = [];

    [Output]
    public ITaskItem[] UnusedProjects { get; private set; } = [];

    [Output]
    public ITaskItem[] UnusedPackages { get; private set; } = [];

    /// <summary>Whether there is anything to check once the app is compiled.</summary>
    [Output]
    public bool NeedsVerifying { get; private set; }

    protected override void Run()
    {
        var references = PrebuiltAssemblies.Describe([.. RuntimeAssemblies()], Path.Combine(Directory, "linked"), CacheLog);
        if (Links.Length == 0 && references.All(reference => reference.ContractDirectory is null))
        {
            return;
        }

        var result = Link(references);
        Facades = [.. result.Modules.Select(ToFacadeItem)];
        LooseFiles = [.. result.LooseFiles.Select(path => Items.Create(path))];
        HiddenProjects = ProjectsAmong(result.Hidden);
        HiddenPackages = PackagesAmong(result.Hidden);
        if (!InEditor)
        {
            UnusedProjects = ProjectsAmong(result.Unused);
            UnusedPackages = PackagesAmong(result.Unused);
        }

        NeedsVerifying = result.Modules.Count > 0 || result.DirectReferences.Count > 0;
        Report(result.Findings);
        if (result.Findings.Any(finding => finding.Rule == Rules.LinkNotRestored))
        {
            // An editor's own restore would otherwise go on leaving the plugin out.
            IocLink.Linking.Reaching.UnreachedFile.Delete(UnreachedFile);
        }
    }

    private static ITaskItem ToFacadeItem(LinkedModule module) =>
        Items.Create(module.Facade, ("Module", module.Module.Text), ("Plugin", module.PluginName), ("IocLinkFacade", "true"));

    private static ITaskItem[] ProjectsAmong(IEnumerable<string> ids) =>
        [.. ids.Where(Path.IsPathRooted).Select(path => Items.Create(path, ("MSBuildSourceProjectFile", path)))];

    private static ITaskItem[] PackagesAmong(IEnumerable<string> ids) =>
        [.. ids.Where(id => !Path.IsPathRooted(id)).Select(id => Items.Create(id, ("NuGetPackageId", id)))];

    private static FrameworkAssembly ToFrameworkAssembly(ITaskItem item) =>
        new(item.GetMetadata("Filename"), Version.TryParse(item.GetMetadata("AssemblyVersion"), out var version) ? version : null);

    private IEnumerable<ReferencedAssembly> RuntimeAssemblies()
    {
        foreach (var item in ProjectOutputs.Concat(PackageAssemblies))
        {
            // A host supplies what is not copied, and links that itself.
            var isLeftToHost = IsHosted && item.GetMetadata("Private").Equals("false", StringComparison.OrdinalIgnoreCase);
            yield return isLeftToHost ? item.ToAssembly() with { ContractDirectory = null, Declares = [] } : item.ToAssembly();
        }

        foreach (var item in References.Where(item => item.Optional("NuGetPackageId") is null))
        {
            var written = item.Optional("HintPath") ?? item.ItemSpec;
            var path = Path.Combine(ProjectDirectory, written.Replace('\\', '/'));
            if (File.Exists(path))
            {
                yield return new ReferencedAssembly(Path.GetFullPath(path));
            }
        }
    }

    private LinkResult Link(IReadOnlyList<ReferencedAssembly> references)
    {
        var cache = new LinkCache(Directory, CacheLog);
        if (!InEditor)
        {
            return cache.Ensure(() => KeyOf(references), () => Describe(references));
        }

        if (UseBuiltLink && cache.Last() is { } last)
        {
            return last;
        }

        return LinkResult.ForEditor(Describe(references));
    }

    private List<string> MapFiles() =>
        [.. LaterFiles.Append(Project).Union(Links.Select(link => link.GetMetadata("DefiningProjectFullPath")), PathComparer.Instance)];

    private CacheKey KeyOf(IReadOnlyList<ReferencedAssembly> references) =>
        new CacheKey()
            .Add("a property of the app", $"{AssemblyName}|{IsTest}|{IsHosted}|{AllowDirectReferences}")
            .Add("a VirtualReference", Uses.Select(item => item.ItemSpec))
            .Add("a VirtualImplementation", Implements.Select(item => item.ItemSpec))
            .Add("the map", Links.ToMap(LaterFiles).Select(link => $"{link.Item}|{link.Path}|{link.Package}|{link.IsDefault}"))
            .Add("the list of references that links add", AddedByLinks)
            .Add("a reference's IocLinkAllowDirectReferences", references.Select(reference => reference.AllowsDirectReferences.ToString()))
            .AddFiles(references.Select(reference => reference.Path))
            .Add("the list of links that restore left out", Unreached)
            .AddFile(AssetsFile)
            .AddFiles(MapFiles());

    private App Describe(IReadOnlyList<ReferencedAssembly> references) =>
        new()
        {
            Project = Modules,
            Map = Links.ToMap(LaterFiles),
            MapFiles = MapFiles(),
            Unreached = [.. Unreached.Select(name => new ModuleName(name))],
            References = references,
            Graph = DependencyGraph.Read(AssetsFile, ProjectDirectory, TargetFramework, TargetFrameworkMoniker),
            AddedByLinks = AddedByLinks,
            FrameworkAssemblies =
            [
                .. References.Where(item => item.Optional("FrameworkReferenceName") is not null).Select(ToFrameworkAssembly),
            ],
            IsTest = IsTest,
            IsHosted = IsHosted,
            AllowsDirectReferences = AllowDirectReferences,
        };
}
