using System.Xml.Linq;
using IocLink.Examples;

namespace IocLink.Tests.Docs.Examples;

/// <summary>The properties and items of one MSBuild file of an example, as they are written.</summary>
internal sealed class ProjectXml(Example example, string file)
{
    private readonly XDocument _xml = XDocument.Parse(example.Files[file]);

    public string File => file;

    public static ProjectXml Of(Example example, string project) => new(example, $"{project}/{project}.csproj");

    public string Property(string name, string otherwise = "") => _xml.Descendants(name).LastOrDefault()?.Value ?? otherwise;

    public IEnumerable<XElement> Items(string type) => _xml.Descendants(type);

    public IEnumerable<string> Included(string type) => Items(type).Select(item => item.Metadata("Include"));
}

internal static class ItemMetadata
{
    public static string Metadata(this XElement item, string name) => (string)item.Attribute(name) ?? "";
}
