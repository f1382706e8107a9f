using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Frameworks;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class ImportTagHelpers : ModuleTask
{
    public ITaskItem[] Views { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] Links { get; set; } = [];

    public bool IsApp { get; set; }

    public ITaskItem[] Linked { get; set; } = [];

    [Required]
    public string ContractDirectory { get; set; } = "";

    [Output]
    public ITaskItem[] Added { get; private set; } = [];

    [Output]
    public ITaskItem[] Replaced { get; private set; } = [];

    [Output]
    public ITaskItem[] Configs { get; private set; } = [];

    protected override void Run()
    {
        var assemblies = References
            .Where(item => !ModuleName.IsModuleAssembly(item.GetMetadata("Filename")))
            .Select(Items.ToAssembly)
            .Where(reference => reference.Package != "NETStandard.Library");
        var references = PrebuiltAssemblies.Describe([.. assemblies], Path.Combine(Directory, "views", "prebuilt"), CacheLog);
        var linked = IsApp ? Linked.ToDictionary(Items.Module, facade => facade.GetMetadata("Plugin")) : null;
        var modules = TagHelperImports.ModulesOf(Modules, ContractDirectory, references, linked, MappedPlugins(linked));

        var views = Views.Select(item => new RazorView(item.FullPath(), item.GetMetadata("TargetPath")));
        var imports = new TagHelperImports([.. views], modules, Modules.Name);
        Configs = imports.Write(Path.Combine(Directory, "views")) is { } config ? [Items.Create(config)] : [];
        Added = [.. imports.Added.Select(path => Items.Create(path))];
        Replaced = [.. imports.Replaced.Select(path => Items.Create(path))];
        Report(imports.Findings);
    }

    private static string TargetOf(ITaskItem link) =>
        link.Optional("Package") ?? Path.GetFileNameWithoutExtension(link.GetMetadata("To").Replace('\\', '/'));

    private ILookup<ModuleName, string> MappedPlugins(Dictionary<ModuleName, string>? linked)
    {
        var mapped = Links.Select(link => new KeyValuePair<ModuleName, string>(new ModuleName(link.ItemSpec), TargetOf(link)));
        return mapped.Concat(linked ?? []).ToLookup(pair => pair.Key, pair => pair.Value);
    }
}
