using IocLink.Linking.Using;

namespace IocLink.Linking.Apps;

/// <summary>Everything that linking one app depends on.</summary>
public sealed record App
{
    public required ProjectModules Project { get; init; }

    public required IReadOnlyList<Link> Links { get; init; }

    /// <summary>The run-time assemblies of its projects, packages and loose references.</summary>
    public required IReadOnlyList<ReferencedAssembly> References { get; init; }

    public required DependencyGraph Graph { get; init; }

    /// <summary>Paths of the projects, and ids of the packages, that it references only because the map names them.</summary>
    public IReadOnlyList<string> AddedByLinks { get; init; } = [];

    /// <summary>The assemblies that the shared frameworks provide, with their versions where those are known.</summary>
    public IReadOnlyList<(string Name, Version? Version)> FrameworkAssemblies { get; init; } = [];

    public bool IsTest { get; init; }

    public bool AllowsDirectReferences { get; init; }

    /// <summary>The libraries that the app's own code may use: those it would have without the map.</summary>
    public HashSet<Library> VisibleLibraries() => [.. Graph.Libraries.Except(Graph.OnlyThrough(AddedByLinks))];
}
