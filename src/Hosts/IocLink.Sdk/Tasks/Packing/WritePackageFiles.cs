using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.GeneratedModules.Planning;
using IocLink.Linking;
using IocLink.Linking.Packing;
using IocLink.Linking.Splitting;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class WritePackageFiles : IocLinkTask
{
    [Required]
    public string PackageId { get; set; } = "";

    [Required]
    public string Assembly { get; set; } = "";

    /// <summary>The targets that link for a user without the SDK.</summary>
    [Required]
    public string LinkTargets { get; set; } = "";

    public string Declares { get; set; } = "";

    public string[] Implements { get; set; } = [];

    public string[] Uses { get; set; } = [];

    public ITaskItem[] Kinds { get; set; } = [];

    public ITaskItem[] DefaultLinks { get; set; } = [];

    public ITaskItem[] BuiltDefaults { get; set; } = [];

    /// <summary>Names of the assemblies that the package's users have anyway.</summary>
    public string[] Provided { get; set; } = [];

    /// <summary>The folder of the build's working files.</summary>
    [Required]
    public string Directory { get; set; } = "";

    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    protected override void Run()
    {
        var declared = ModuleName.ParseList(Declares);
        var ownKinds = Kinds.Where(kind => !kind.GetMetadata("Loader").EndsWith(".dll", StringComparison.OrdinalIgnoreCase)).ToList();
        string[] kindNames = [.. ownKinds.Select(kind => kind.ItemSpec)];
        var role = PackageTargets.RoleOf(declared, Implements, Uses, kindNames);
        if (role.Length == 0)
        {
            return;
        }

        var defaults = DefaultLinks.Select(DescribeDefault).ToList();
        var targets = new PackageTargets(PackageId, role)
        {
            Declares = declared,
            // NuGet says itself that a project was not built.
            Uses = File.Exists(Assembly) ? PackedAssembly.UsesOf(Assembly) : [],
            Defaults = defaults,
            Kinds = kindNames,
        };
        var path = Path.Combine(Directory, PackageTargets.FileName);
        GeneratedFile.Write(path, targets.ToString());

        var contracts = new ContractFolder(Path.Combine(Directory, "contracts"));
        var defaultFiles = defaults
            .SelectMany(plugin => plugin.Files.Append(plugin.Facade))
            .GroupBy(Path.GetFileName)
            .Select(same => same.First());
        Files =
        [
            Items.Create(path, ("PackagePath", PackageTargets.Folder), ("IocLinkImport", "true")),
            Items.Create(LinkTargets, ("PackagePath", $"{PackageTargets.Folder}/{PackageTargets.LinkFileName}")),
            .. declared.Select(module => Pack(contracts.DocumentationPath(module), PackageTargets.DocsFolder)),
            .. defaultFiles.Select(file => Pack(file, PackageTargets.DefaultsFolder)),
            .. ownKinds.Select(PackKind),
        ];
    }

    private static ITaskItem Pack(string file, string to) => Items.Create(file, ("PackagePath", $"{PackageTargets.Folder}/{to}"));

    private static PluginBuild ToPluginBuild(ITaskItem built) =>
        new(
            built.FullPath(),
            built.GetMetadata("TargetFrameworkIdentifier"),
            built.GetMetadata("TargetFrameworkVersion"),
            built.GetMetadata("TargetPlatformIdentifier")
        );

    private ITaskItem PackKind(ITaskItem kind)
    {
        var loader = GenerationPlan.CodeIn(Path.Combine(Directory, "modules"), kind.PathIn("Loader", ProjectDirectory));
        return Pack(loader.AssemblyPath, $"{PackageTargets.KindsFolder}/{kind.ItemSpec}.dll");
    }

    private PackedDefault DescribeDefault(ITaskItem item)
    {
        // The item is a copy, which has forgotten its file.
        var link = item.ToLink([]) with { Item = new ProjectItem(item.GetMetadata("_File"), "VirtualLink", item.ItemSpec) };
        var builds = BuiltDefaults.Where(built => built.ToAssembly().Project == link.Path).Select(ToPluginBuild);
        var assembly = link.IsDll ? link.Path : DefaultPlugin.MostPortable(builds);
        var files = DefaultPlugin.FilesOf(link, assembly, Provided);
        return PackedDefault.Create(link.Module, files, Path.Combine(Directory, "packed", link.Module.AssemblyName), CacheLog);
    }
}
