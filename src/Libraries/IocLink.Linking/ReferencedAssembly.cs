using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Splitting;

namespace IocLink.Linking;

/// <summary>An assembly that a project references, and what is known of it without opening it.</summary>
public sealed record ReferencedAssembly(string Path)
{
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The project file that builds it, if any.</summary>
    public string? Project { get; init; }

    /// <summary>The package that brings it, if any.</summary>
    public string? Package { get; init; }

    /// <summary>The aliases of the reference, separated by commas.</summary>
    public string Aliases { get; init; } = "";

    /// <summary>Where its project keeps contracts. Only projects that use the IocLink SDK have this, and the values below.</summary>
    public string? ContractDirectory { get; init; }

    public IReadOnlyList<ModuleName> Declares { get; init; } = [];

    public IReadOnlyList<ModuleName> Implements { get; init; } = [];

    /// <summary>Where its project keeps the working files of its environment, if it has one.</summary>
    public string? EnvDirectory { get; init; }

    public bool AllowsDirectReferences { get; init; }

    /// <summary>The line of a project file that references it, or else one of that file's references.</summary>
    public Place PlaceOfReferenceIn(string projectFile)
    {
        if (Project is null && Package is null)
        {
            return new ProjectItem(projectFile, "Reference", Name).Locate();
        }

        return new Apps.Library(Package ?? Name, Project, []).PlaceOfReferenceIn(projectFile);
    }

    /// <summary>Where it declares a module.</summary>
    public Place PlaceOf(ModuleName module)
    {
        var contracts = ContractDirectory is null ? [] : new ContractFolder(ContractDirectory).ReadIndex();
        return contracts.FirstOrDefault(entry => entry.Module == module)?.Place ?? new Place(Project ?? Path);
    }
}
