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

    /// <summary>What the modules' patterns match, each with those patterns.</summary>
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
        var items = Modules.Select(Describe).Where(item => item.AppliesIn(plan.Host.Mode)).ToList();
        if (
            !Report([
                .. GeneratedModuleRules.Check(items, plan.Kinds, ModuleName.ParseList(Declared)),
                .. items.Take(1).SelectMany(item => CheckLanguage(LangVersion, item.Module.Text)),
            ])
        )
        {
            return;
        }

        var matches = Files.ToLookup(file => file.GetMetadata("Patterns"), Items.FullPath);
        var requests = items.Select(item => plan.RequestFor(item, matches[item.Patterns])).ToList();
        if (!Report(items.Zip(requests, GenerationPlan.CheckFiles).SelectMany(findings => findings)))
        {
            return;
        }

        requests.ForEach(request => GeneratedFile.Write(request.Path, request.ToString()));
        Requests = [.. requests.Where(request => !BuiltInKinds.RunsInCompiler(request.Kind)).Select(request => Items.Create(request.Path))];
        CompilerRequests =
        [
            .. requests.Where(request => BuiltInKinds.RunsInCompiler(request.Kind)).Select(request => Items.Create(request.Path)),
        ];
        ModuleSymbols = [.. items.Where(item => item.Modes.Length > 0).Select(item => item.Symbol)];

        // A kind is compiled even if no module here uses it, since the project's package carries it.
        var ownKinds = plan.Kinds.Where(kind => !kind.IsPackaged && !KeepsLastResults);
        var loaders = requests
            .Where(request => request.OwnLoader is not null && !(KeepsLastResults && GenerationResponse.Last(request) is not null))
            .Select(request => request.LoaderSource);
        var references = References
            .Where(reference => reference.Optional("FrameworkReferenceName") is null)
            .Select(Items.FullPath)
            .ToList();
        StaleCode =
        [
            .. loaders
                .Union(ownKinds.Select(kind => kind.Loader))
                .Where(loader => plan.CodeOf(loader).NeedsCompiling(CompilerSettings, references.Append(loader), CacheLog))
                .Select(loader => plan.CodeOf(loader).ToLoaderItem(loader, InEditor ? "WarnAndContinue" : "ErrorAndContinue")),
        ];
    }

    private GenerationPlan CreatePlan()
    {
        bool Has(string assembly) => References.Any(reference => reference.ItemSpec.EndsWith(assembly, StringComparison.Ordinal));
        var host = new GenerationHost(ProjectDirectory, Env.GetMetadata("Mode"))
        {
            RootNamespace = RootNamespace,
            BaseUrl = Env.GetMetadata("BaseUrl"),
            EnvDirectory = Env.PathIn("EnvDir", ProjectDirectory),
            SchemaDirectory = HasEnv ? Path.GetFullPath(Path.Combine(Directory, "..", "env")) : "",
            Symbols = GeneratedModuleItem.SplitList(Symbols),
            HasBlazor = Has("Microsoft.AspNetCore.Components.dll"),
            HasEndpoints = Has("Microsoft.AspNetCore.Routing.dll"),
        };
        var kinds = Kinds.Select(kind => new LoaderKind(
            kind.ItemSpec,
            kind.PathIn("Loader", ProjectDirectory),
            kind.ToProjectItem("VirtualModuleKind").Locate()
        ));
        return new GenerationPlan(host, Directory, [.. kinds])
        {
            OutputDirectories = [.. OutputDirectories.Select(Items.FullPath)],
            References = RuntimeReferences,
            TimeLimit = Seconds(TimeLimit, "IocLinkTimeLimit"),
            IsWatch = IsWatch,
        };
    }

    private GeneratedModuleItem Describe(ITaskItem item) =>
        new(new ModuleName(item.ItemSpec), item.ToProjectItem("VirtualModule").Locate(item.Optional("Loader") ?? item.Optional("Kind")))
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
