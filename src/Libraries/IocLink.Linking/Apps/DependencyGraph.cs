using System.Xml.Linq;
using static IocLink.Core.Formats.Json;

namespace IocLink.Linking.Apps;

/// <summary>A package, or a project if <c>Project</c> is set.</summary>
public sealed record Library(string Name, string? Project, IReadOnlyList<string> Dependencies);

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

    /// <summary>Reads project.assets.json.</summary>
    public static DependencyGraph Read(string assetsFile, string projectDirectory, string frameworkAlias, string frameworkMoniker)
    {
        var assets = Load(assetsFile);
        var framework = Members(assets.Element("project")?.Element("frameworks"))
            .FirstOrDefault(member => (string?)member.Value.Element("targetAlias") == frameworkAlias)
            .Key;
        XElement? ForFramework(string section) =>
            Members(assets.Element(section))
                .FirstOrDefault(member => member.Key == frameworkAlias || member.Key == framework || member.Key == frameworkMoniker)
                .Value;

        var projects = Members(assets.Element("libraries"))
            .ToDictionary(member => member.Key, member => (string?)member.Value.Element("msbuildProject"));
        var libraries = Members(ForFramework("targets"))
            .Select(member => new Library(
                member.Key.Substring(0, member.Key.LastIndexOf('/')),
                projects.TryGetValue(member.Key, out var project) && project is not null
                    ? Path.GetFullPath(Path.Combine(projectDirectory, project))
                    : null,
                [.. Members(member.Value.Element("dependencies")).Select(dependency => dependency.Key)]
            ));

        // Entries read "Name >= 1.0.0", and a project's name may hold spaces.
        var direct = ForFramework("projectFileDependencyGroups")?.Elements().Select(entry => entry.Value.Split('>', '<')[0].Trim());
        return new DependencyGraph([.. libraries], [.. direct ?? []]);
    }

    public Library? Package(string id) => _byName.TryGetValue(id, out var library) ? library : null;

    public Library? Project(string path) => _byProject[path].FirstOrDefault();

    public Library? Of(ReferencedAssembly assembly) =>
        assembly.Project is { } project ? Project(project)
        : assembly.Package is { } package ? Package(package)
        : null;

    public IEnumerable<Library> DependenciesOf(Library library) => Named(library.Dependencies);

    public HashSet<Library> Closure(IEnumerable<Library> roots)
    {
        var found = new HashSet<Library>(roots);
        for (var pending = new Stack<Library>(found); pending.Count > 0; )
        {
            foreach (var dependency in DependenciesOf(pending.Pop()).Where(found.Add))
            {
                pending.Push(dependency);
            }
        }

        return found;
    }

    /// <summary>The libraries that the project would not have without some of its direct references.</summary>
    public IEnumerable<Library> OnlyThrough(IEnumerable<string> names)
    {
        var roots = new HashSet<Library?>(names.Select(name => Project(name) ?? Package(name)));
        return Libraries.Except(Closure(Direct.Where(library => !roots.Contains(library))));
    }

    /// <summary>The shortest chain of references from the app to a library, or none if it is not reached.</summary>
    public List<Library> ChainTo(Library target, Func<Library, bool> isInApp)
    {
        var parents = Direct.Where(isInApp).ToDictionary(library => library, _ => (Library?)null);
        for (var pending = new Queue<Library>(parents.Keys); pending.Count > 0; )
        {
            var from = pending.Dequeue();
            foreach (var to in DependenciesOf(from).Where(to => !parents.ContainsKey(to)))
            {
                parents[to] = from;
                pending.Enqueue(to);
            }
        }

        var chain = new List<Library>();
        for (var link = parents.ContainsKey(target) ? target : null; link is not null; link = parents[link])
        {
            chain.Insert(0, link);
        }

        return chain;
    }

    private IEnumerable<Library> Named(IEnumerable<string> names) => names.Select(Package).OfType<Library>();
}
