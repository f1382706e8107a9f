using System.Xml.Linq;
using IocLink.Core.Caching;
using IocLink.Core.Formats;

namespace IocLink.Linking.Reaching;

/// <summary>The MSBuild file in which restore tells later evaluations of an app which links to leave out.</summary>
public static class UnreachedFile
{
    public static void Write(string path, IEnumerable<ModuleName> modules)
    {
        // A valid name has no character that MSBuild would interpret.
        var names = string.Join(";", modules.Where(module => module.IsValid).InOrdinalOrder());
        if (names.Length == 0)
        {
            Delete(path);
            return;
        }

        var item = new XElement("_IocLinkUnreached", new XAttribute("Include", names));
        GeneratedFile.Write(path, new XElement("Project", new XElement("ItemGroup", item)) + "\n");
    }

    public static void Delete(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }
}
