using System.Text;
using System.Xml;
using System.Xml.Linq;
using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Frameworks;

/// <summary>The doc comments that only abstract files have, for tools that read the XML files of an app's projects.</summary>
public static class ModuleDocs
{
    /// <param name="references">The project's references, plugins included.</param>
    /// <param name="isWanted">Whether the project runs with a module, or compiles against it.</param>
    /// <param name="directory">Where the files go.</param>
    /// <param name="log">Hears why a file is written or kept.</param>
    /// <returns>A file for each module whose motherboard or plugin has its docs turned on.</returns>
    public static List<string> Write(
        IReadOnlyList<ReferencedAssembly> references,
        Func<ModuleName, bool> isWanted,
        string directory,
        CacheLog log
    )
    {
        var written = new List<string>();
        foreach (var motherboard in references.Where(reference => reference.ContractDirectory is not null))
        {
            foreach (var module in motherboard.Declares.Where(isWanted))
            {
                var declared = new ContractFolder(motherboard.ContractDirectory!).DocumentationPath(module);
                var plugins = references.Where(plugin => plugin.Implements.Contains(module)).Select(DocsOf).Where(File.Exists).ToList();
                if (!File.Exists(declared) || (plugins.Count == 0 && !File.Exists(DocsOf(motherboard))))
                {
                    continue;
                }

                var path = Path.Combine(directory, Path.GetFileName(declared));
                var key = new CacheKey().AddFile(declared).AddFiles(plugins);
                new CachedFile($"the docs of {module}", path, log).Ensure(key, () => Subtract(declared, plugins));
                written.Add(path);
            }
        }

        return written;
    }

    /// <summary>Those that a linked plugin wraps. Their comments on a module's types would be second ones.</summary>
    public static List<ReferencedAssembly> WrappedPlugins(IReadOnlyList<ReferencedAssembly> references, ICollection<string> linked)
    {
        var documented = references.Where(plugin => linked.Contains(plugin.Name) && File.Exists(DocsOf(plugin))).ToList();
        var modules = documented.SelectMany(plugin => plugin.Implements).ToList();
        return [.. references.Except(documented).Where(plugin => !linked.Contains(plugin.Name) && plugin.Implements.Any(modules.Contains))];
    }

    public static string DocsOf(ReferencedAssembly assembly) => Path.ChangeExtension(assembly.Path, ".xml");

    // The plugin's own comment wins, as with a direct reference. OpenAPI's generated code throws on a second one.
    private static byte[] Subtract(string declared, List<string> plugins)
    {
        var taken = new HashSet<string?>(plugins.SelectMany(MembersOf).Select(IdOf));
        var docs = XDocument.Load(declared);
        docs.Descendants("member").Where(member => taken.Contains(IdOf(member))).Remove();
        return Encoding.UTF8.GetBytes(docs.ToString());
    }

    private static string? IdOf(XElement member) => (string?)member.Attribute("name");

    private static IEnumerable<XElement> MembersOf(string path)
    {
        try
        {
            return XDocument.Load(path).Descendants("member");
        }
        catch (XmlException)
        {
            // The generator passes over such a file too.
            return [];
        }
    }
}
