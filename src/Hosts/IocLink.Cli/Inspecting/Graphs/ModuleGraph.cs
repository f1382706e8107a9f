using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;
using IocLink.Linking.Using;

namespace IocLink.Cli.Inspecting.Graphs;

public enum ModuleKind
{
    Contract,
    Generated,
    Environment,
}

public sealed record AppLink(string App, string Plugin);

/// <summary>One module, with the names of the assemblies around it. <c>Links</c> and <c>Unused</c> are null if the build failed.</summary>
public sealed record ModuleNode(
    string Name,
    ModuleKind Kind,
    IReadOnlyList<string> DeclaredBy,
    IReadOnlyList<string> UsedBy,
    IReadOnlyList<string> ImplementedBy,
    IReadOnlyList<AppLink>? Links,
    IReadOnlyList<UnusedMember>? Unused
);

/// <summary>Who declares, uses and implements each module of a build.</summary>
public static class ModuleGraph
{
    /// <param name="projects">The projects, once for each framework.</param>
    /// <param name="isBuilt">If false, their assemblies and links may be stale, and only their project files count.</param>
    public static List<ModuleNode> Of(IReadOnlyList<ProjectDescription> projects, bool isBuilt)
    {
        var links = projects
            .Where(project => isBuilt && project.IsApp)
            .Select(app => (App: app.Name, File: Path.Combine(app.Directory, LinkResult.FileName)))
            .Where(link => File.Exists(link.File))
            .Select(link => (link.App, Result: LinkResult.Parse(File.ReadAllText(link.File))))
            .ToList();
        var names = projects.Select(project => project.Name).ToHashSet();
        var prebuilt = projects
            .SelectMany(project => project.Packages)
            .Concat(links.SelectMany(link => link.Result.Participants))
            .Where(path => !names.Contains(Path.GetFileNameWithoutExtension(path)));
        string[] paths = [.. projects.Where(_ => isBuilt).Select(project => project.Assembly).Concat(prebuilt).Distinct()];

        using var files = new AssemblyFiles(paths);
        var assemblies = paths
            .Where(path => files.TryOpen(path) is not null)
            .Select(path => new Participant(new ReferencedAssembly(path), files))
            .ToList();
        var usersOf = assemblies
            .SelectMany(assembly => assembly.Uses, (assembly, module) => (assembly, module))
            .ToLookup(pair => pair.module, pair => pair.assembly);
        ILookup<ModuleName, string> Who(
            Func<ProjectDescription, IEnumerable<ModuleName>> inProject,
            Func<Participant, IEnumerable<ModuleName>> inAssembly
        ) =>
            projects
                .SelectMany(inProject, (project, module) => (module, project.Name))
                .Concat(assemblies.SelectMany(inAssembly, (assembly, module) => (module, assembly.Name)))
                .Distinct()
                .OrderBy(pair => pair.Name, StringComparer.Ordinal)
                .ToLookup(pair => pair.module, pair => pair.Name);
        var declarers = Who(project => project.Declares.Concat(project.Generates), assembly => assembly.Stamp.Declares);
        var users = Who(project => project.Uses, assembly => assembly.Uses);
        var plugins = Who(project => project.Implements, assembly => assembly.Stamp.Implements);
        var linked = links
            .SelectMany(link => link.Result.Modules, (link, module) => (module.Module, Link: new AppLink(link.App, module.PluginName)))
            .Distinct()
            .OrderBy(pair => pair.Link.App, StringComparer.Ordinal)
            .ToLookup(pair => pair.Module, pair => pair.Link);
        var generated = projects.SelectMany(project => project.Generates).ToHashSet();

        List<UnusedMember> Unused(ModuleName module) =>
            assemblies.FirstOrDefault(assembly => assembly.Stamp.Declares.Contains(module))?.Stamp.ContractOf(module) is { } contract
                ? UnusedMembers.Find(
                    contract,
                    [
                        .. usersOf[module]
                            .Union(assemblies.Where(assembly => assembly.Stamp.Constants.Count > 0))
                            .Select(user => new ContractUse(user, contract, paths)),
                    ],
                    PlacesOf(module, projects)
                )
                : [];
        return
        [
            .. declarers
                .Concat(users)
                .Concat(plugins)
                .Select(group => group.Key)
                .Distinct()
                .OrderBy(module => module.AssemblyName, StringComparer.Ordinal)
                .Select(module => new ModuleNode(
                    module.Text,
                    module.IsEnv ? ModuleKind.Environment
                        : generated.Contains(module) ? ModuleKind.Generated
                        : ModuleKind.Contract,
                    [.. declarers[module]],
                    [.. users[module]],
                    [.. plugins[module].Union(linked[module].Select(link => link.Plugin))],
                    isBuilt ? [.. linked[module]] : null,
                    isBuilt ? Unused(module) : null
                )),
        ];
    }

    private static Dictionary<string, Place> PlacesOf(ModuleName module, IEnumerable<ProjectDescription> projects) =>
        projects.FirstOrDefault(project => project.Declares.Contains(module)) is { } declarer
            ? DeclarationPlaces.Parse(
                File.ReadAllText(new ContractFolder(Path.Combine(declarer.Directory, "contracts")).PlacesPath(module))
            )
            : [];
}
