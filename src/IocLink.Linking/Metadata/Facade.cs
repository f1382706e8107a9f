using Mono.Cecil;

namespace IocLink.Linking.Metadata;

/// <summary>An assembly with a contract's identity that only forwards the contract's types to a plugin.</summary>
public static class Facade
{
    /// <summary>An identity for an assembly that is not compiled yet. The runtime accepts any version above it.</summary>
    public static AssemblyNameReference AnyVersionOf(string assemblyName) => new(assemblyName, new Version(0, 0, 0, 0));

    /// <param name="contracts">Every version of the contract that somebody was compiled against.</param>
    /// <param name="plugin">The assembly to forward to.</param>
    /// <param name="isDefined">Whether the plugin has a top-level type. Trimmers reject a forwarder that leads nowhere.</param>
    /// <param name="initMarkerHome">Where the plugin takes its <see cref="InitMarker"/> from.</param>
    public static byte[] Create(IEnumerable<byte[]> contracts, AssemblyNameReference plugin, Func<string, bool>? isDefined = null, AssemblyNameReference? initMarkerHome = null)
    {
        var versions = contracts.Select(AssemblyImage.Read).ToList();
        using var facade = AssemblyImage.Create(versions[0].Assembly.Name);
        foreach (var type in versions.SelectMany(contract => contract.Types).Where(type => type.IsPublic && isDefined?.Invoke(type.FullName) != false))
        {
            facade.Forward(type, plugin);
        }

        if (initMarkerHome is not null && versions.Select(InitMarker.In).FirstOrDefault(marker => marker is not null) is { } local)
        {
            facade.Forward(local, initMarkerHome);
        }

        return AssemblyImage.ToBytes(facade);
    }
}
