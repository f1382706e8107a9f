using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Cli.Extracting;

/// <summary>A project of the user's solution, as MSBuild sees it before the extraction.</summary>
internal sealed class Project(string file)
{
    public string File => file;

    public string Name => Path.GetFileNameWithoutExtension(file);

    public string Folder => Path.GetDirectoryName(file)!;

    public Place Place => new(file, 1, 1);

    public string AssemblyName
    {
        get => field ?? Name;
        init;
    }

    /// <summary>One for each target framework, the oldest first.</summary>
    public required IReadOnlyList<Build> Builds { get; init; }

    public bool IsCSharp => file.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    /// <summary>An executable or a test project.</summary>
    public bool IsApp { get; init; }

    public bool IsHosted { get; init; }

    public bool IsTest { get; init; }

    public bool HasSdk { get; init; }

    public bool AllowsDirectReferences { get; init; }

    public bool SeesOnlyDirectReferences { get; init; }

    /// <summary>Whether a new source file needs an item.</summary>
    public bool ListsItsSources { get; init; }

    /// <summary>The <c>Directory.Build.props</c> that it imports, if it found one.</summary>
    public string? Props { get; init; }

    public bool ImportsProps { get; init; } = true;

    /// <summary>Its <c>Directory.Packages.props</c>, if versions are managed there.</summary>
    public string? CentralVersions { get; init; }

    public IReadOnlyList<string> CentralPackages { get; init; } = [];

    public IReadOnlyList<ProjectReference> References { get; init; } = [];

    public IReadOnlyList<string> FrameworkReferences { get; init; } = [];

    public IReadOnlyList<ModuleName> Declares { get; init; } = [];

    public IReadOnlyList<ModuleName> Uses { get; init; } = [];

    public IReadOnlyList<ModuleName> Implements { get; init; } = [];

    public IReadOnlyList<MapLine> Links { get; init; } = [];

    public override string ToString() => Name;
}

internal sealed record ProjectReference(string File)
{
    /// <summary>False for one that only orders the build, or brings an analyzer.</summary>
    public bool IsCompiledAgainst { get; init; } = true;

    /// <summary>Whether the projects further up see it too.</summary>
    public bool Flows { get; init; } = true;

    public bool HasAlias { get; init; }
}

internal sealed record MapLine(ModuleName Module, string To)
{
    public bool Names(Project plugin) =>
        string.Equals(To.Split('/', '\\')[^1], Path.GetFileName(plugin.File), StringComparison.OrdinalIgnoreCase);
}
