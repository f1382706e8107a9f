using IocLink.Linking;
using IocLink.Linking.Compiling;
using IocLink.Linking.Splitting;
using Microsoft.Build.Framework;

namespace IocLink.Sdk;

/// <summary>Reads a motherboard's list of modules once for a whole build, rather than once for each of its plugins.</summary>
internal static class SharedCatalog
{
    public static ModuleCatalog Of(IReadOnlyList<ReferencedAssembly> references, IBuildEngine4 engine)
    {
        var motherboards = references.Where(reference => reference.Declares.Count > 0);
        var key = (typeof(ModuleCatalog), string.Join("\n", motherboards.Select(VersionOf)));
        if (engine.GetRegisteredTaskObject(key, RegisteredTaskObjectLifetime.Build) is ModuleCatalog known)
        {
            return known;
        }

        var catalog = new ModuleCatalog(references);
        engine.RegisterTaskObject(key, catalog, RegisteredTaskObjectLifetime.Build, allowEarlyCollection: true);
        return catalog;
    }

    private static string VersionOf(ReferencedAssembly motherboard)
    {
        var index = new ContractFolder(motherboard.ContractDirectory!).IndexPath;
        var text = File.Exists(index) ? File.ReadAllText(index) : "";
        return $"{motherboard.Path}|{motherboard.Project}|{string.Join(" ", motherboard.Declares)}|{index}|{text}";
    }
}
