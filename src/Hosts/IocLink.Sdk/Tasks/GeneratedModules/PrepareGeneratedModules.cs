using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.GeneratedModules.Planning;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class PrepareGeneratedModules : IocLinkTask
{
    /// <summary>True for an editor, which runs a loader only if it has no result yet.</summary>
    public bool KeepsLastResults { get; set; }

    public ITaskItem[] Modules { get; set; } = [];

    public ITaskItem[] Kinds { get; set; } = [];

    /// <summary>What the generated modules' patterns match, each with those patterns.</summary>
    public ITaskItem[] Files { get; set; } = [];

    public string Declared { get; set; } = "";

    [Required]
    public ITaskItem Env { get; set; } = null!;

    public bool HasEnv { get; set; }

    public string RootNamespace { get; set; } = "";

    public string LangVersion { get; set; } = "";

    public string Symbols { get; set; } = "";

    public ITaskItem[] References { get; set; } = [];

    public string[] RuntimeReferences { get; set; } = [];

    /// <summary>Whatever else changes how a loader compiles.</summary>
    public string CompilerSettings { get; set; } = "";

    public ITaskItem[] OutputDirectories { get; set; } = [];

    public string TimeLimit { get; set; } = "";

    public bool IsWatch { get; set; }

    [Required]
    public string Directory { get; set; } = "";

    [Output]
    public ITaskItem[] Requests { get; private set; } = [];

    /// <summary>The requests that a source generator carries out.</summary>
    [Output]
    public ITaskItem[] CompilerRequests { get; private set; } = [];

    [Output]
    public ITaskItem[] StaleCode { get; private set; } = [];

    [Output]
    public string[] ModuleSymbols { get; private set; } = [];

    protected override void Run()
    {
        var plan = CreatePlan();
        var items = Modules.Select(ToGeneratedModule).Where(item => item.AppliesIn(plan.Host.Mode)).ToList();
        if (!CheckItems(items, plan))
        {
            return;
        }

        var matches = Files.ToLookup(file => file.GetMetadata("Patterns"), Items.FullPath);
        var requests = items.Select(item => plan.RequestFor(item, matches[item.Patterns])).ToList();
        if (!Report(items.Zip(requests, GenerationPlan.CheckFiles).SelectMany(findings => findings)))
        {
            return;
        }

        foreach (var request in requests)
        {
            GeneratedFile.Write(request.Path, request.ToString());
        }

        Requests = [.. requests.Where(request => !BuiltInKinds.RunsInCompiler(request.Kind)).Select(ToItem)];
        CompilerRequests = [.. requests.Where(request => BuiltInKinds.RunsInCompiler(request.Kind)).Select(ToItem)];
        ModuleSymbols = [.. items.Where(item => item.Modes.Length > 0).Select(item => item.Symbol)];
        StaleCode = FindStaleLoaders(plan, requests);
    }

    private static ITaskItem ToItem(GenerationRequest request) => Items.Create(request.Path);

    private bool CheckItems(List<GeneratedModuleItem> items, GenerationPlan plan)
    {
        var findings = GeneratedModuleRules.Check(items, plan.Kinds, ModuleName.ParseList(Declared)).ToList();
        if (items.Count > 0)
        {
            findings.AddRange(CheckLanguage(LangVersion, items[0].Module.Text));
        }

        return Report(findings);
    }

    private ITaskItem[] FindStaleLoaders(GenerationPlan plan, List<GenerationRequest> requests)
    {
        var compiles = new LoaderCompiles(plan, CacheLog)
        {
            KeepsLastResults = KeepsLastResults,
            References = [.. References.Where(reference => reference.Optional("FrameworkReferenceName") is null).Select(Items.FullPath)],
            CompilerSettings = CompilerSettings,
        };
        var onError = InEditor ? "WarnAndContinue" : "ErrorAndContinue";
        return [.. compiles.FindStale(requests).Select(loader => plan.CodeOf(loader).ToLoaderItem(loader, onError))];
    }

    private bool HasReference(string assembly) =>
        References.Any(reference => reference.ItemSpec.EndsWith(assembly, StringComparison.Ordinal));

    private GenerationPlan CreatePlan()
    {
        var host = new GenerationHost(ProjectDirectory, Env.GetMetadata("Mode"))
        {
            RootNamespace = RootNamespace,
            BaseUrl = Env.GetMetadata("BaseUrl"),
            EnvDirectory = Env.PathIn("EnvDir", ProjectDirectory),
            SchemaDirectory = HasEnv ? Path.GetFullPath(Path.Combine(Directory, "..", "env")) : "",
            Symbols = GeneratedModuleItem.SplitList(Symbols),
            HasBlazor = HasReference("Microsoft.AspNetCore.Components.dll"),
            HasEndpoints = HasReference("Microsoft.AspNetCore.Routing.dll"),
        };
        return new GenerationPlan(host, Directory, [.. Kinds.Select(ToKind)])
        {
            OutputDirectories = [.. OutputDirectories.Select(Items.FullPath)],
            References = RuntimeReferences,
            TimeLimit = Seconds(TimeLimit, "IocLinkTimeLimit"),
            IsWatch = IsWatch,
        };
    }

    private LoaderKind ToKind(ITaskItem item) =>
        new(item.ItemSpec, item.PathIn("Loader", ProjectDirectory), item.ToProjectItem("VirtualModuleKind").Locate());

    private GeneratedModuleItem ToGeneratedModule(ITaskItem item)
    {
        var place = item.ToProjectItem("VirtualModule").Locate(item.Optional("Loader") ?? item.Optional("Kind"));
        return new GeneratedModuleItem(new ModuleName(item.ItemSpec), place)
        {
            Kind = item.GetMetadata("Kind"),
            Loader = item.PathIn("Loader", ProjectDirectory),
            Query = item.GetMetadata("Query"),
            Patterns = item.GetMetadata("Files"),
            Public = item.GetMetadata("Public"),
            Modes = item.GetMetadata("Modes"),
            Timeout = item.GetMetadata("Timeout"),
        };
    }
}
