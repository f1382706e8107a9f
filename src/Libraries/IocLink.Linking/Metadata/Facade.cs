using System.Text;
using System.Xml.Linq;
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
    public static byte[] Create(
        IEnumerable<byte[]> contracts,
        AssemblyNameReference plugin,
        Func<string, bool>? isDefined = null,
        AssemblyNameReference? initMarkerHome = null
    )
    {
        var versions = contracts.Select(AssemblyImage.Read).ToList();
        using var facade = AssemblyImage.Create(versions[0].Assembly.Name);
        foreach (var type in versions.SelectMany(contract => contract.Types).Where(type => type.IsPublic))
        {
            if (isDefined is null || isDefined(type.FullName))
            {
                facade.Forward(type, plugin);
            }
        }

        var marker = versions.Select(InitMarker.In).OfType<TypeDefinition>().FirstOrDefault();
        if (marker is not null && initMarkerHome is not null)
        {
            facade.Forward(marker, initMarkerHome);
        }

        KeepEnclosingForwarders(facade);
        return AssemblyImage.ToBytes(facade);
    }

    // For a nested type that is looked up by name, the trimmer keeps its forwarder but drops those of the types around it.
    private static void KeepEnclosingForwarders(ModuleDefinition facade)
    {
        var enclosing = facade.ExportedTypes.Select(type => type.DeclaringType).OfType<ExportedType>().Distinct().ToList();
        if (enclosing.Count == 0)
        {
            return;
        }

        var assembly = new XElement("assembly", new XAttribute("fullname", facade.Assembly.Name.Name));
        foreach (var type in enclosing)
        {
            assembly.Add(new XElement("type", new XAttribute("fullname", type.FullName), new XAttribute("preserve", "nothing")));
        }

        var descriptor = Encoding.UTF8.GetBytes(new XElement("linker", assembly).ToString(SaveOptions.DisableFormatting));
        facade.Resources.Add(new EmbeddedResource("ILLink.Descriptors.xml", ManifestResourceAttributes.Private, descriptor));
    }
}
