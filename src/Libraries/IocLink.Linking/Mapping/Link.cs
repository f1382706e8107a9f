using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>One entry of the map.</summary>
/// <param name="Item">The <c>VirtualLink</c> element that creates it.</param>
/// <param name="To">The path as written, or empty.</param>
/// <param name="Path">The full path.</param>
/// <param name="Package">The package id, or empty.</param>
/// <param name="UpdatedIn">Other files that may hold an <c>Update</c> of it, latest first.</param>
public sealed record Link(ProjectItem Item, string To, string Path, string Package, IReadOnlyList<string> UpdatedIn)
{
    public ModuleName Module => Item.Module;

    public string Target => To.Length > 0 ? To : Package;

    public bool IsDll => To.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);

    public bool IsProject => To.EndsWith("proj", StringComparison.OrdinalIgnoreCase);

    /// <summary>The element that gave the link its present target.</summary>
    public Place Locate()
    {
        var update = UpdatedIn.FirstOrDefault(file =>
            file != Item.File
            && ProjectItem.Elements(file, Item.Element).Any(element => new ModuleName((string?)element.Attribute("Update") ?? "") == Module)
        );
        return (update is null ? Item : Item with { File = update }).Locate(Target);
    }
}
