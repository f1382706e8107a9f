using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Declaring;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Frameworks;

/// <summary>
/// Razor finds tag helpers by their assembly, and a declared one is in its contract. So where a view names the motherboard or the
/// plugin, its imports also get a line that names the contract. Only imports are replaced: a view must stay the file that the
/// debugger and hot reload know.
/// </summary>
public sealed class TagHelperImports(IReadOnlyList<RazorView> views, IReadOnlyList<TagModule> modules, string project)
{
    private readonly Dictionary<string, List<string>> _linesByFolder = new(StringComparer.OrdinalIgnoreCase);

    public List<Finding> Findings { get; } = [];

    /// <summary>The imports that the compiler gets.</summary>
    public List<string> Added { get; } = [];

    /// <summary>The imports that those stand in for.</summary>
    public List<string> Replaced { get; } = [];

    /// <summary>The modules that a project's views could take tag helpers from.</summary>
    /// <param name="project">The project.</param>
    /// <param name="contractDirectory">Where its own contracts are.</param>
    /// <param name="references">What its code sees.</param>
    /// <param name="linked">In an app, the assembly name that each module is linked to.</param>
    /// <param name="mapped">The names of the projects and packages that the map has for each module.</param>
    public static List<TagModule> ModulesOf(
        ProjectModules project,
        string contractDirectory,
        IReadOnlyList<ReferencedAssembly> references,
        IReadOnlyDictionary<ModuleName, string>? linked,
        ILookup<ModuleName, string> mapped
    )
    {
        var catalog = new ModuleCatalog(references);
        var visible = new CompileScope(project, catalog, references, linked).Visible;
        var plugins = Mapping.PluginResolver.SeenDirectly(references, linked);
        var own = project.Declares.Select(module => new TagModule(
            module,
            new ContractFolder(contractDirectory).AssemblyPath(module),
            project.AssemblyName,
            module.AssemblyName,
            Unseen(module)
        ));
        var others = catalog
            .ContractsOf(catalog.Modules)
            .Select(contract => new TagModule(
                contract.Module,
                contract.Path,
                catalog.DeclarerOf(contract.Module).Name,
                HomeOf(contract.Module),
                Unseen(contract.Module)
            ));
        return [.. own, .. others];

        List<string> Unseen(ModuleName module) =>
            [.. mapped[module].Except(references.Select(reference => reference.Name).Append(project.AssemblyName))];

        string? HomeOf(ModuleName module)
        {
            if (project.Implementing(module))
            {
                return project.AssemblyName;
            }

            if (plugins.TryGetValue(module, out var plugin))
            {
                return plugin.Name;
            }

            return visible.Contains(module) ? module.AssemblyName : null;
        }
    }

    /// <returns>The analyzer config that tells Razor where each added file belongs, or null if there is none.</returns>
    public string? Write(string directory)
    {
        // A page's lines come after those of its imports.
        foreach (var view in views.OrderByDescending(view => view.IsImports))
        {
            foreach (var directive in view.Directives)
            {
                modules.Where(module => IsMeant(module, directive)).ToList().ForEach(module => Translate(view, directive, module));
            }
        }

        if (_linesByFolder.Count == 0)
        {
            return null;
        }

        var sections = _linesByFolder.Select(folder => WriteImports(folder.Key, folder.Value, directory));
        var config = Path.Combine(directory, "imports.globalconfig");
        GeneratedFile.Write(config, "is_global = true\n" + string.Concat(sections));
        return config;
    }

    private static bool IsMeant(TagModule module, TagDirective directive) =>
        directive.Assembly == module.Motherboard || module.Plugins.Contains(directive.Assembly);

    private void Translate(RazorView view, TagDirective directive, TagModule module)
    {
        var name = module.Module.AssemblyName;
        if (directive.IsAdd && directive.Assembly != module.Motherboard)
        {
            var cause = $"{directive.Assembly} is a plugin, so this finds only the tag helpers that {module.Module} declares.";
            Warn(directive, $"{cause} Declare those that views use in its abstract file, and write {directive.For(name)}.");
        }

        var affected = view.IsImports ? views.Where(other => other.IsUnder(view.Folder)) : [view];
        if (!affected.Any(other => other.HasAny(module.Tags)))
        {
            return;
        }

        if (module.Home is not { } home)
        {
            var cause = $"{project} does not reference {module.Module}, so the tags of its tag helpers are rendered as plain text.";
            Warn(directive, $"{cause} Add <VirtualReference Include=\"{module.Module}\" /> to {project}.");
            return;
        }

        if (view.IsImports || CanShare(view, directive, module, home))
        {
            AddLine(view.Folder, directive.For(home));
        }
        else if (!view.Directives.Any(other => other.For(other.Assembly) == directive.For(home)))
        {
            Warn(directive, $"This line misses the tag helpers that {module.Module} declares. Add the line {directive.For(home)}.");
        }
    }

    // A page's line can go to its folder's imports if that changes nothing for any other view there.
    private bool CanShare(RazorView page, TagDirective directive, TagModule module, string home)
    {
        var users = views.Where(view => view.IsUnder(page.Folder) && view.HasAny(module.Tags));
        return directive.IsAdd && users.All(HasItAnyway);

        bool HasItAnyway(RazorView view)
        {
            var files = views.Where(imports => imports.IsImports && view.IsUnder(imports.Folder)).Append(view);
            var lines = files.SelectMany(file => file.Directives).Where(line => IsMeant(module, line) || line.Assembly == home).ToList();
            return lines.TrueForAll(line => line.IsAdd) && lines.Exists(line => line.Types == "*" || line.Types == directive.Types);
        }
    }

    private void AddLine(string folder, string line)
    {
        if (!_linesByFolder.TryGetValue(folder, out var lines))
        {
            lines = [];
            _linesByFolder[folder] = lines;
        }

        lines.Remove(line);
        lines.Add(line);
    }

    private string WriteImports(string folder, List<string> lines, string directory)
    {
        var original = views.FirstOrDefault(view => view.IsImports && view.Folder.Equals(folder, StringComparison.OrdinalIgnoreCase));
        var path = Path.GetFullPath(Path.Combine(directory, ContentHash.Of(folder), RazorView.ImportsName));
        GeneratedFile.Write(path, $"{original?.Text}\n{string.Join("\n", lines)}\n");
        Added.Add(path);
        if (original is not null)
        {
            Replaced.Add(original.Path);
        }

        var targetPath = Convert.ToBase64String(Encoding.UTF8.GetBytes(folder + RazorView.ImportsName));
        return $"\n[{AbstractFileOptions.SectionName(path)}]\nbuild_metadata.AdditionalFiles.TargetPath = {targetPath}\n";
    }

    private void Warn(TagDirective directive, string message) => Findings.Add(Rules.TagHelperNotFound.At(directive.Place, message));
}
