using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Showing;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class ShowPlugins : ModuleTask
{
    private static readonly HashSet<string> Markup = new([".razor", ".cshtml", ".xaml", ".axaml"], StringComparer.OrdinalIgnoreCase);

    public string Setting { get; set; } = "";

    public ITaskItem[] Linked { get; set; } = [];

    public ITaskItem[] Hidden { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] Contracts { get; set; } = [];

    public ITaskItem[] Sources { get; set; } = [];

    public ITaskItem[] AdditionalFiles { get; set; } = [];

    public ITaskItem[] Analyzers { get; set; } = [];

    /// <summary>The folders of .NET and of IocLink, whose generators need no plugin.</summary>
    public string[] OwnFolders { get; set; } = [];

    public string DefineConstants { get; set; } = "";

    public string RootNamespace { get; set; } = "";

    public bool ReadsDocs { get; set; }

    public bool IsWatched { get; set; }

    [Output]
    public ITaskItem[] AddedReferences { get; private set; } = [];

    [Output]
    public ITaskItem[] RemovedReferences { get; private set; } = [];

    [Output]
    public ITaskItem[] AddedSources { get; private set; } = [];

    [Output]
    public ITaskItem[] WholeProjects { get; private set; } = [];

    protected override void Run()
    {
        if (!bool.TryParse(Setting, out var isOn) && Setting.Length > 0)
        {
            Report([Rules.InvalidSetting.At(ProjectPlace, $"IocLinkShowPlugins is '{Setting}'. Set it to true or false, or remove it.")]);
            return;
        }

        var request = Describe() with { IsForced = isOn };
        Report(ReplacedPlugins.Check(request));
        if (!isOn && Setting.Length > 0)
        {
            // A generator finds a contract behind its alias all the same, and its code must compile.
            request = request with { Hidden = [] };
        }

        var shown = new PluginShower(request, Directory, CacheLog).Show();
        AddedReferences = [.. shown.Added.Select(reference => Items.Create(reference.Path, ("Aliases", reference.Aliases)))];
        RemovedReferences = [.. shown.Removed.Select(path => Items.Create(path))];
        AddedSources = [.. shown.Sources.Select(path => Items.Create(path))];
        WholeProjects = [.. shown.WholeProjects.Select(path => Items.Create(path))];
        Report(shown.Findings);
    }

    private static bool IsFramework(ITaskItem item) => item.Optional("FrameworkReferenceName") is not null;

    private static bool IsModule(ITaskItem item) => ModuleName.IsModuleAssembly(item.GetMetadata("Filename"));

    private bool IsThirdParty(ITaskItem analyzer)
    {
        var package = analyzer.GetMetadata("NuGetPackageId");
        var isPack =
            package.EndsWith(".App.Ref", StringComparison.Ordinal) || package.StartsWith("Microsoft.NET.", StringComparison.Ordinal);
        return !isPack && !OwnFolders.Any(folder => analyzer.FullPath().StartsWith(Path.GetFullPath(folder), StringComparison.Ordinal));
    }

    private ShowRequest Describe()
    {
        var files = AdditionalFiles.Select(Items.FullPath).ToList();
        return new ShowRequest
        {
            Project = Modules,
            Linked = Linked.ToDictionary(Items.Module, facade => facade.GetMetadata("Plugin")),
            Hidden = [.. Hidden.Where(item => !IsModule(item)).Select(item => new HiddenAssembly(item.ToAssembly(), item.FullPath()))],
            Visible = [.. References.Where(item => !IsFramework(item) && !IsModule(item)).Select(Items.ToAssembly)],
            Contracts = [.. Contracts.Select(item => new ModuleReference(item.FullPath(), item.Optional("Aliases") is not null))],
            Framework = [.. References.Where(IsFramework).Select(item => item.ItemSpec)],
            Sources = [.. Sources.Select(Items.FullPath), .. files.Where(file => Markup.Contains(Path.GetExtension(file)))],
            Symbols = Items.Symbols(DefineConstants),
            RootNamespace = RootNamespace,
            Analyzers = [.. Analyzers.Where(IsThirdParty).Select(Items.FullPath)],
            Docs = ReadsDocs ? files.FindAll(file => Path.GetExtension(file) == ".xml") : [],
            IsWatched = IsWatched,
        };
    }
}
