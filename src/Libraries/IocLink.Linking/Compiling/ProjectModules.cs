using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Compiling;

/// <summary>What one project says about modules.</summary>
/// <param name="File">The project file.</param>
/// <param name="AssemblyName">The assembly that it compiles to.</param>
/// <param name="Declares">The modules of its abstract files.</param>
/// <param name="Uses">Its <c>VirtualReference</c> items.</param>
/// <param name="Implements">Its <c>VirtualImplementation</c> items.</param>
public sealed record ProjectModules(
    string File,
    string AssemblyName,
    IReadOnlyList<ModuleName> Declares,
    IReadOnlyList<ProjectItem> Uses,
    IReadOnlyList<ProjectItem> Implements
)
{
    public string Name => Path.GetFileNameWithoutExtension(File);

    public Place Place => new(File, 1, 1);

    public bool Implementing(ModuleName module) => Implements.Any(item => item.Module == module);
}
