using IocLink.Core.Diagnostics;

namespace IocLink.Linking.Apps;

/// <summary>A package, or a project if <c>Project</c> is set.</summary>
public sealed record Library(string Name, string? Project, IReadOnlyList<string> Dependencies)
{
    /// <summary>How MSBuild's items name it: a project's path, or a package's id.</summary>
    public string Id => Project ?? Name;

    /// <summary>The line of a project file that references it.</summary>
    public Place PlaceOfReferenceIn(string projectFile)
    {
        if (Project is null)
        {
            return new ProjectItem(projectFile, "PackageReference", Name).Locate();
        }

        return new ProjectItem(projectFile, "ProjectReference", Path.GetFileName(Project)).Locate();
    }
}
