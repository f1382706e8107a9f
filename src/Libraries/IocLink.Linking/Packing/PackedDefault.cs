using IocLink.Core.Caching;
using IocLink.Core.Formats;

namespace IocLink.Linking.Packing;

/// <summary>A default plugin as its motherboard's package has it.</summary>
/// <param name="Module">The module that it is the default of.</param>
/// <param name="Files">The plugin's assembly, and then those that it needs.</param>
/// <param name="Facade">The module's facade to it.</param>
/// <param name="Uses">The modules that those assemblies use.</param>
public sealed record PackedDefault(ModuleName Module, IReadOnlyList<string> Files, string Facade, IReadOnlyList<ModuleName> Uses)
{
    public static PackedDefault Create(ModuleName module, IReadOnlyList<string> files, string facadeDirectory, CacheLog log)
    {
        var facade = PackedAssembly.WriteFacades(files[0], facadeDirectory, log).First(linked => linked.Module == module).Facade;
        return new PackedDefault(module, files, facade, [.. files.SelectMany(PackedAssembly.UsesOf).Distinct()]);
    }
}
