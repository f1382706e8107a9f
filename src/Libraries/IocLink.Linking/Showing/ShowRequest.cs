using IocLink.Core.Formats;
using IocLink.Linking.Compiling;

namespace IocLink.Linking.Showing;

/// <summary>An assembly that an app has only by way of a link.</summary>
/// <param name="Reference">The assembly that runs.</param>
/// <param name="CompilePath">Its reference assembly, or else itself.</param>
public sealed record HiddenAssembly(ReferencedAssembly Reference, string CompilePath);

/// <summary>An app's compile, once its plugins are hidden and it has its contracts.</summary>
public sealed record ShowRequest
{
    public required ProjectModules Project { get; init; }

    /// <summary>The assembly name that each module is linked to.</summary>
    public required IReadOnlyDictionary<ModuleName, string> Linked { get; init; }

    public required IReadOnlyList<HiddenAssembly> Hidden { get; init; }

    /// <summary>The projects, packages and DLLs that its code sees.</summary>
    public required IReadOnlyList<ReferencedAssembly> Visible { get; init; }

    public required IReadOnlyList<ModuleReference> Contracts { get; init; }

    public required IReadOnlyList<string> Framework { get; init; }

    /// <summary>Its C# files, and the markup that becomes C#.</summary>
    public required IReadOnlyList<string> Sources { get; init; }

    public IReadOnlyList<string> Symbols { get; init; } = [];

    public string RootNamespace { get; init; } = "";

    /// <summary>Its analyzers and generators, other than those of .NET and IocLink.</summary>
    public IReadOnlyList<string> Analyzers { get; init; } = [];

    /// <summary>The XML files from which a generator takes doc comments.</summary>
    public IReadOnlyList<string> Docs { get; init; } = [];

    /// <summary>Whether the project says that it has a generator or a scan, so that none need be found.</summary>
    public bool IsForced { get; init; }

    public bool IsWatched { get; init; }
}
