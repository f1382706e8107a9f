namespace IocLink.Linking.Apps;

/// <summary>The projects and packages that NuGet resolved for an app.</summary>
public sealed class DependencyGraph(IReadOnlyList<Library> libraries, IReadOnlyList<string> direct)
{
    private readonly Dictionary<string, Library> _byName = libraries.ToDictionary(
        library => library.Name,
        StringComparer.OrdinalIgnoreCase
    );

    private readonly ILookup<string?, Library> _byProject = libraries.ToLookup(library => library.Project, PathComparer.Instance);

    public IReadOnlyList<Library> Libraries { get; } = libraries;

    public IEnumerable<Library> Direct => Named(direct);

    public static DependencyGraph Read(string assetsFile, string projectDirectory, string frameworkAlias, string frameworkMoniker)
    {
        var assets = new AssetsFile(assetsFile, frameworkAlias, frameworkMoniker);
        return new DependencyGraph(assets.Libraries(projectDirectory), assets.DirectReferences());
    }

    public Library? Package(string id) => _byName.TryGetValue(id, out var library) ? library : null;

    public Library? Project(string path) => _byProject[path].FirstOrDefault();

    public Library? Of(ReferencedAssembly assembly)
    {
        if (assembly.Project is { } project)
        {
            return Project(project);
        }

        return assembly.Package is { } package ? Package(package) : null;
    }

    public IEnumerable<Library> DependenciesOf(Library library) => Named(library.Dependencies);

    public List<Library> Closure(IEnumerable<Library> roots) => Sequences.Closure(roots, DependenciesOf);

    /// <summary>The libraries that the project would not have without some of its direct references.</summary>
    public IEnumerable<Library> OnlyThrough(IEnumerable<string> names)
    {
        var roots = new HashSet<Library?>(names.Select(name => Project(name) ?? Package(name)));
        return Libraries.Except(Closure(Direct.Where(library => !roots.Contains(library))));
    }

    /// <summary>The shortest chain of references from the app to a library, or none if it is not reached.</summary>
    public List<Library> ChainTo(Library target, Func<Library, bool> isInApp) => ChainFrom(Direct.Where(isInApp), target);

    /// <summary>The shortest chain of references from one of the roots to a library, or none if it is not reached.</summary>
    public List<Library> ChainFrom(IEnumerable<Library> roots, Library target)
    {
        var parents = ParentsFrom(roots);
        if (!parents.ContainsKey(target))
        {
            return [];
        }

        var chain = new List<Library>();
        for (var step = target; step is not null; step = parents[step])
        {
            chain.Insert(0, step);
        }

        return chain;
    }

    /// <summary>For each library that the roots reach, the one through which it is reached first. A root has none.</summary>
    private Dictionary<Library, Library?> ParentsFrom(IEnumerable<Library> roots)
    {
        var parents = roots.ToDictionary(library => library, _ => (Library?)null);
        var pending = new Queue<Library>(parents.Keys);
        while (pending.Count > 0)
        {
            var from = pending.Dequeue();
            foreach (var to in DependenciesOf(from).Where(to => !parents.ContainsKey(to)))
            {
                parents[to] = from;
                pending.Enqueue(to);
            }
        }

        return parents;
    }

    private IEnumerable<Library> Named(IEnumerable<string> names) => names.Select(Package).OfType<Library>();
}
