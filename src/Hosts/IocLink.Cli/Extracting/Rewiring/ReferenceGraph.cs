using IocLink.Linking;
using IocLink.Linking.Apps;

namespace IocLink.Cli.Extracting;

/// <summary>Who references what, with the changes that are planned so far.</summary>
internal sealed class ReferenceGraph(Solution solution)
{
    private readonly List<(Project From, Supplier To)> _added = [];
    private readonly List<(Project From, Project To)> _dropped = [];

    public IReadOnlyList<(Project From, Supplier To)> Added => _added;

    public IReadOnlyList<(Project From, Project To)> Dropped => _dropped;

    public void Add(Project from, Supplier to) => _added.Add((from, to));

    public void Add(Project from, Project to) => Add(from, new Supplier(SupplierKind.Project, to.File));

    public void Drop(Project from, Project to) => _dropped.Add((from, to));

    public ProjectReference? Direct(Project from, Project to) =>
        ReferencesOf(from).FirstOrDefault(reference => reference.IsCompiledAgainst && solution.Find(reference.File) == to);

    /// <summary>The projects that are built before it.</summary>
    public List<Project> Below(Project project) => Sequences.Closure(Next(project), Next);

    public IEnumerable<Project> Next(Project project) => Next(project, _ => true);

    /// <summary>The projects that its code can use.</summary>
    public List<Project> SeenBy(Project project)
    {
        var direct = Next(project, reference => reference.IsCompiledAgainst);
        return project.SeesOnlyDirectReferences ? [.. direct] : Flowing(project);
    }

    public bool Sees(Project from, Project to) => SeenBy(from).Contains(to);

    public bool Supplies(Project project, Build build, Supplier supplier)
    {
        if (supplier.Kind == SupplierKind.Project)
        {
            return solution.Find(supplier.Name) is { } other && Sees(project, other);
        }

        List<Project> sources = [project, .. Flowing(project)];
        var added = _added.Where(edge => edge.To.Kind == supplier.Kind && sources.Contains(edge.From)).Select(edge => edge.To.Name);
        var names =
            supplier.Kind == SupplierKind.Package
                ? PackagesOf(sources, added, build.Packages)
                : sources.SelectMany(source => source.FrameworkReferences).Concat(added);

        // A part of a framework, such as Microsoft.WindowsDesktop.App.WPF, counts for the whole.
        return names.Any(name =>
            name.Equals(supplier.Name, StringComparison.OrdinalIgnoreCase)
            || (supplier.Kind == SupplierKind.Framework && name.StartsWith(supplier.Name + ".", StringComparison.OrdinalIgnoreCase))
        );
    }

    private static IEnumerable<string> PackagesOf(List<Project> sources, IEnumerable<string> added, DependencyGraph graph)
    {
        var ofProjects = sources.Select(source => graph.Project(source.File)).OfType<Library>().SelectMany(graph.DependenciesOf);
        var roots = graph.Direct.Concat(ofProjects).Concat(added.Select(graph.Package).OfType<Library>());
        return graph.Closure(roots.Where(library => library.Project is null)).Select(library => library.Name);
    }

    private List<Project> Flowing(Project project) =>
        Sequences.Closure(Next(project, reference => reference.IsCompiledAgainst), other =>
            Next(other, reference => reference is { IsCompiledAgainst: true, Flows: true })
        );

    private IEnumerable<Project> Next(Project project, Func<ProjectReference, bool> counts) =>
        ReferencesOf(project).Where(counts).Select(reference => solution.Find(reference.File)).OfType<Project>();

    private IEnumerable<ProjectReference> ReferencesOf(Project project)
    {
        var kept = project.References.Where(reference => !_dropped.Contains((project, solution.Find(reference.File)!)));
        var added = _added.Where(edge => edge.From == project && edge.To.Kind == SupplierKind.Project);
        return kept.Concat(added.Select(edge => new ProjectReference(edge.To.Name)));
    }
}
