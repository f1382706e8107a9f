using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Apps;

/// <summary>Writes the facades that an app runs with.</summary>
internal sealed class AppFacades(string directory, string appName, CacheLog log)
{
    /// <param name="module">The module to forward.</param>
    /// <param name="versions">Each version of its contract that something was compiled against.</param>
    /// <param name="plugin">Null if the app implements the module, and so is not compiled yet.</param>
    public LinkedModule Write(ModuleName module, IReadOnlyList<PackedContract> versions, Participant? plugin)
    {
        var path = Path.Combine(directory, module.AssemblyName + ".dll");
        var target = plugin?.Metadata.Assembly.Name ?? Facade.AnyVersionOf(appName);
        var markerHome = plugin is null ? InitMarker.FrameworkHome : InitMarker.HomeFor(plugin.Metadata);
        Func<string, bool>? isDefined = plugin is null ? null : plugin.Defines;

        // Most edits of a plugin leave all of this as it is, and then the build is spared the JIT of Cecil's writer.
        var key = new CacheKey()
            .Add("the plugin's identity", $"{target.FullName}\n{markerHome?.FullName}")
            .Add("the contract", versions.Select(contract => contract.Hash))
            .Add("the plugin's list of types", plugin?.TypeNames ?? []);
        var file = new CachedFile($"the facade of {module}", path, log);
        file.Ensure(key, () => Facade.Create(versions.Select(contract => contract.Unpack()), target, isDefined, markerHome));
        return new LinkedModule(module, path, target.Name, plugin?.Reference.Path ?? "");
    }
}
