using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Mapping;

/// <summary>One entry of the map.</summary>
/// <param name="Item">The <c>VirtualLink</c> element that creates it.</param>
/// <param name="To">The path as written, or empty.</param>
/// <param name="Path">The full path.</param>
/// <param name="Package">The package id, or empty.</param>
public sealed record Link(ProjectItem Item, string To, string Path, string Package)
{
    /// <summary>Other files that may hold an <c>Update</c> of it, latest first.</summary>
    public IReadOnlyList<string> UpdatedIn { get; init; } = [];

    public bool IsDefault { get; init; }

    public ModuleName Module => Item.Module;

    public string Target => To.Length > 0 ? To : Package;

    public bool IsDll => To.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    public bool IsProject => To.EndsWith("proj", StringComparison.OrdinalIgnoreCase);

    public bool HasTargetOf(Link other) =>
        PathComparer.Instance.Equals(Path, other.Path) && Package.Equals(other.Package, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether its target is that assembly, or a copy of it.</summary>
    public bool Names(ReferencedAssembly assembly)
    {
        if (IsDll)
        {
            return System.IO.Path.GetFileNameWithoutExtension(Path) == assembly.Name;
        }

        if (IsProject)
        {
            return PathComparer.Instance.Equals(Path, assembly.Project);
        }

        return Package.Equals(assembly.Package, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The element that gave the link its present target.</summary>
    public Place Locate()
    {
        var file = UpdatedIn.FirstOrDefault(IsUpdatedBy) ?? Item.File;
        return (Item with { File = file }).Locate(Target);
    }

    private bool IsUpdatedBy(string file)
    {
        if (file == Item.File)
        {
            return false;
        }

        var updates = ProjectItem.Elements(file, Item.Element).Select(element => (string?)element.Attribute("Update") ?? "");
        return updates.Any(name => new ModuleName(name) == Module);
    }
}
