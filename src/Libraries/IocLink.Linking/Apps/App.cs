using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Mapping;

namespace IocLink.Linking.Apps;

/// <summary>An assembly of a shared framework, with its version where that is known.</summary>
public sealed record FrameworkAssembly(string Name, Version? Version);

/// <summary>Everything that linking one app depends on.</summary>
public sealed class App
{
    public required ProjectModules Project { get; init; }

    public required IReadOnlyList<Link> Map { get; init; }

    /// <summary>The files that hold the map, or may update it.</summary>
    public IReadOnlyList<string> MapFiles { get; init; } = [];

    /// <summary>The modules whose plugins restore left out.</summary>
    public IReadOnlyList<ModuleName> Unreached { get; init; } = [];

    /// <summary>The run-time assemblies of its projects, packages and loose references.</summary>
    public required IReadOnlyList<ReferencedAssembly> References { get; init; }

    public required DependencyGraph Graph { get; init; }

    /// <summary>Paths of the projects, and ids of the packages, that it references only because the map names them.</summary>
    public IReadOnlyList<string> AddedByLinks { get; init; } = [];

    public IReadOnlyList<FrameworkAssembly> FrameworkAssemblies { get; init; } = [];

    public bool IsTest { get; init; }

    /// <summary>Whether it links only because a host will load it. That host may have links of its own.</summary>
    public bool IsHosted { get; init; }

    public bool AllowsDirectReferences { get; init; }

    /// <summary>The libraries that the app's own code must not see: those it would not have without the map.</summary>
    public IReadOnlyList<Library> HiddenLibraries => field ??= [.. Graph.OnlyThrough(AddedByLinks)];

    public IEnumerable<Library> VisibleLibraries => Graph.Libraries.Except(HiddenLibraries);

    /// <summary>The references that no project or package brings.</summary>
    public IEnumerable<ReferencedAssembly> LooseReferences =>
        AssembliesByLibrary[null].Where(assembly => !AddedByLinks.Contains(assembly.Project));

    public IEnumerable<ReferencedAssembly> VisibleAssemblies => VisibleLibraries.SelectMany(AssembliesOf).Concat(LooseReferences);

    /// <summary>Paths and ids of what the app's code must not see, also where restore has not seen it.</summary>
    public IEnumerable<string> HiddenIds => HiddenLibraries.Select(library => library.Id).Union(AddedByLinks.Where(IsUnrestoredProject));

    /// <summary>What any of its references declares, also one that only an unused link brings.</summary>
    public HashSet<ModuleName> DeclaredModules => field ??= [.. References.SelectMany(reference => reference.Declares)];

    private ILookup<Library?, ReferencedAssembly> AssembliesByLibrary => field ??= References.ToLookup(Graph.Of);

    public IEnumerable<ReferencedAssembly> AssembliesOf(Library library) => AssembliesByLibrary[library];

    public PluginResolver CreateResolver() => new(Project, Map) { UnderTest = IsTest ? [.. VisibleAssemblies] : [] };

    private bool IsUnrestoredProject(string id) => Path.IsPathRooted(id) && Graph.Project(id) is null;
}
