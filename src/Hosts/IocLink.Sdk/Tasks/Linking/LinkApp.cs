using System.Text;
using IocLink.Core.Caching;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Using;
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

    protected override void Run()
    {
        var loose = References
            .Where(item => item.Optional("NuGetPackageId") is null)
            .Select(item => item.Optional("HintPath") ?? item.ItemSpec)
            .Select(path => Path.Combine(ProjectDirectory, path.Replace('\\', '/')))
            .Where(File.Exists)
            .Select(path => new ReferencedAssembly(Path.GetFullPath(path)));
        var references = PrebuiltAssemblies.Describe(
            [.. ProjectOutputs.Concat(PackageAssemblies).Select(Items.ToAssembly), .. loose],
            Path.Combine(Directory, "linked")
        );
        if (Links.Length == 0 && references.All(reference => reference.ContractDirectory is null))
        {
            return;
        }

        var result = Link(references);
        Facades =
        [
            .. result.Modules.Select(module => Items.Create(module.Facade, ("Module", module.Module.Text), ("Plugin", module.PluginName))),
        ];
        LooseFiles = [.. result.LooseFiles.Select(path => Items.Create(path))];
        (HiddenProjects, HiddenPackages) = Split(result.Hidden);
        (UnusedProjects, UnusedPackages) = InEditor ? ([], []) : Split(result.Unused);
        Report(result.Findings);
    }

    private static (ITaskItem[] Projects, ITaskItem[] Packages) Split(IReadOnlyList<string> names) =>
        (
            [.. names.Where(Path.IsPathRooted).Select(path => Items.Create(path, ("MSBuildSourceProjectFile", path)))],
            [.. names.Where(name => !Path.IsPathRooted(name)).Select(id => Items.Create(id, ("NuGetPackageId", id)))]
        );

    private LinkResult Link(IReadOnlyList<ReferencedAssembly> references)
    {
        var path = Path.Combine(Directory, LinkResult.FileName);
        var last = File.Exists(path) ? LinkResult.Parse(File.ReadAllText(path)) : null;
        if (InEditor)
        {
            return UseBuiltLink && last is not null ? last : LinkResult.ForEditor(Describe(references));
        }

        if (last is not null && GeneratedFile.IsCurrent(path, Key(references, last)))
        {
            return last;
        }

        GeneratedFile.Invalidate(path);
        var result = Linker.Link(Describe(references), Path.Combine(Directory, "facades"));
        if (!result.Findings.Any(finding => finding.IsError))
        {
            GeneratedFile.Write(path, Key(references, result), Encoding.UTF8.GetBytes(result.ToString()));
        }

        return result;
    }

    private string Key(IReadOnlyList<ReferencedAssembly> references, LinkResult result) =>
        string.Join(
            "\n",
            [
                $"{AssemblyName}|{IsTest}|{AllowDirectReferences}|{string.Join(" ", Uses.Select(item => item.ItemSpec))}|{string.Join(" ", Implements.Select(item => item.ItemSpec))}",
                .. AddedByLinks,
                .. Links.ToLinks(LaterFiles).Select(link => $"{link.Item}|{link.Path}|{link.Package}"),
                .. references.Select(reference => $"{GeneratedFile.VersionOf(reference.Path)}|{reference.AllowsDirectReferences}"),
                .. result
                    .LooseFiles.Concat(result.Modules.Select(module => module.Facade))
                    .Append(AssetsFile)
                    .Append(Project)
                    .Select(GeneratedFile.VersionOf),
            ]
        );

    private App Describe(IReadOnlyList<ReferencedAssembly> references) =>
        new()
        {
            Project = Modules,
            Links = Links.ToLinks(LaterFiles),
            References = references,
            Graph = DependencyGraph.Read(AssetsFile, ProjectDirectory, TargetFramework, TargetFrameworkMoniker),
            AddedByLinks = AddedByLinks,
            FrameworkAssemblies =
            [
                .. References
                    .Where(item => item.Optional("FrameworkReferenceName") is not null)
                    .Select(item =>
                        (
                            item.GetMetadata("Filename"),
                            Version.TryParse(item.GetMetadata("AssemblyVersion"), out var version) ? version : null
                        )
                    ),
            ],
            IsTest = IsTest,
            AllowsDirectReferences = AllowDirectReferences,
        };
}
