using IocLink.Core.Diagnostics;

namespace IocLink.GeneratedModules.Planning;

/// <summary>A kind that a project or a package adds.</summary>
/// <param name="Name">What <c>Kind</c> says to use it.</param>
/// <param name="Loader">The full path of its loader: a source, or an assembly in a package.</param>
/// <param name="Place">The <c>VirtualModuleKind</c> element.</param>
public sealed record LoaderKind(string Name, string Loader, Place Place)
{
    public bool IsPackaged => Loader.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
}
