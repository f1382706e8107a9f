using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Packing;

/// <summary>What a link would learn from an assembly and write for it, done ahead for the projects that lack the SDK.</summary>
public static class PackedAssembly
{
    public static List<ModuleName> UsesOf(string assembly)
    {
        using var files = new AssemblyFiles([]);
        return [.. new Participant(new ReferencedAssembly(assembly), files).Uses.InOrdinalOrder()];
    }

    /// <summary>Writes a facade to the plugin for each module that it implements.</summary>
    public static List<LinkedModule> WriteFacades(string assembly, string directory, CacheLog log)
    {
        using var files = new AssemblyFiles([]);
        var plugin = new Participant(new ReferencedAssembly(assembly), files);
        var facades = new AppFacades(directory, plugin.Name, log);
        var contracts = plugin.Stamp.Contracts.Where(contract => plugin.Stamp.Implements.Contains(contract.Module));
        return [.. contracts.Select(contract => facades.Write(contract.Module, [contract], plugin))];
    }
}
