using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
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
        var kinds = Kinds.Where(kind => !kind.GetMetadata("Loader").EndsWith(".dll", StringComparison.OrdinalIgnoreCase)).ToList();
        (string Verb, IEnumerable<string> Names)[] roles =
        [
            ("declares", declared.Select(module => module.Text)),
            ("implements", Implements),
            ("uses", Uses.Where(use => new ModuleName(use).IsValid && !declared.Contains(new ModuleName(use)))),
            ("provides the module kind", kinds.Select(kind => kind.ItemSpec)),
        ];
        if (
            roles.Where(role => role.Names.Any()).Select(role => $"{role.Verb} {Wording.List(role.Names)}").ToList()
            is not { Count: > 0 } phrases
        )
        {
            return;
        }

        var defaults = DefaultLinks
            .Select(item => item.ToLink([]) with { Item = new ProjectItem(item.GetMetadata("_File"), "VirtualLink", item.ItemSpec) })
            .Select(link =>
                (
                    link.Module,
                    Files: DefaultPlugin.FilesOf(link, link.IsDll ? link.Path : DefaultPlugin.MostPortable(BuildsOf(link.Path)), Provided)
                )
            )
            .ToList();
        var path = Path.Combine(Directory, PackageTargets.FileName);
        GeneratedFile.Write(
            path,
            new PackageTargets(PackageId, Wording.List(phrases))
            {
                Defaults = [.. defaults.Select(plugin => (plugin.Module, Path.GetFileName(plugin.Files[0])))],
                Kinds = [.. kinds.Select(kind => kind.ItemSpec)],
            }.ToString()
        );

        var contracts = new ContractFolder(Path.Combine(Directory, "contracts"));
        Files =
        [
            Items.Create(path, ("PackagePath", PackageTargets.Folder), ("IocLinkImport", "true")),
            .. declared.Select(module => Pack(contracts.DocumentationPath(module), PackageTargets.DocsFolder)),
            .. defaults
                .SelectMany(plugin => plugin.Files)
                .GroupBy(Path.GetFileName)
                .Select(same => Pack(same.First(), PackageTargets.DefaultsFolder)),
            .. kinds.Select(kind =>
                Pack(
                    GenerationPlan.CodeIn(Path.Combine(Directory, "modules"), kind.PathIn("Loader", ProjectDirectory)).AssemblyPath,
                    $"{PackageTargets.KindsFolder}/{kind.ItemSpec}.dll"
                )
            ),
        ];
    }

    private IEnumerable<PluginBuild> BuildsOf(string project) =>
        BuiltDefaults
            .Where(built => built.ToAssembly().Project == project)
            .Select(built => new PluginBuild(
                built.FullPath(),
                built.GetMetadata("TargetFrameworkIdentifier"),
                built.GetMetadata("TargetFrameworkVersion"),
                built.GetMetadata("TargetPlatformIdentifier")
            ));

    private static ITaskItem Pack(string file, string to) => Items.Create(file, ("PackagePath", $"{PackageTargets.Folder}/{to}"));
}
