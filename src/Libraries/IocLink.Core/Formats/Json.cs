using System.Runtime.Serialization.Json;
using System.Xml;
using System.Xml.Linq;

namespace IocLink.Core.Formats;

/// <summary>Reads JSON as XML, with the reader that .NET Standard itself has: MSBuild hosts pin their own System.Text.Json.</summary>
public static class Json
{
    public static XElement Load(string path)
    {
        var json = File.ReadAllBytes(path);
        var start = Math.Max(Array.IndexOf(json, (byte)'{'), 0);
        using var reader = JsonReaderWriterFactory.CreateJsonReader(json, start, json.Length - start, XmlDictionaryReaderQuotas.Max);
        return XElement.Load(reader);
    }

    public static IEnumerable<KeyValuePair<string, XElement>> Members(XElement? json)
    {
        if (json is null)
        {
            return [];
        }

        return json.Elements().Select(member => new KeyValuePair<string, XElement>(KeyOf(member), member));
    }

    // A key that is no XML name arrives as the attribute "item".
    private static string KeyOf(XElement member) => member.Attribute("item")?.Value ?? member.Name.LocalName;
}
