using System.Xml;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking;

/// <summary>An element of a project file. Evaluated items have no line, so it is looked up when a message needs one.</summary>
public sealed record ProjectItem(string File, string Element, string Name)
{
    public ModuleName Module => new(Name);

    /// <summary>The element that mentions this item's name; of several, the last one that also mentions <paramref name="hint"/>.</summary>
    public Place Locate(string? hint = null)
    {
        var all = Elements(File, Element);
        var named = all.Where(element => Mentions(element, Name)).ToList();
        var hinted = hint is null ? null : named.LastOrDefault(element => Mentions(element, hint));
        var found = hinted ?? named.LastOrDefault() ?? all.FirstOrDefault();
        return found is null ? new Place(File, 1, 1) : PlaceOf(File, found);
    }

    // The position is that of the element's name, after its bracket.
    public static Place PlaceOf(string file, IXmlLineInfo element) => new(file, element.LineNumber, element.LinePosition - 1);

    /// <summary>Whether an element applies in every build.</summary>
    public static bool IsUnconditional(XElement element) =>
        element.AncestorsAndSelf().All(node => node.Attribute("Condition") is null && node.Name.LocalName != "Otherwise");

    /// <summary>The elements of one kind, as written. A file that cannot be parsed has none; the build says why.</summary>
    public static IEnumerable<XElement> Elements(string file, string element)
    {
        try
        {
            using var stream = System.IO.File.OpenRead(file);
            return [.. XDocument.Load(stream, LoadOptions.SetLineInfo).Descendants().Where(node => node.Name.LocalName == element)];
        }
        catch (Exception exception) when (exception is XmlException or IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static bool Mentions(XElement element, string text)
    {
        var attributes = element.Attributes().Where(attribute => attribute.Name != "Remove").Select(attribute => attribute.Value);
        var children = element.Elements().Select(child => child.Value);
        var values = attributes.Concat(children).SelectMany(list => list.Split(';'));
        var wanted = text.Replace('\\', '/');
        return values.Any(value => value.Trim().Replace('\\', '/').EndsWith(wanted, StringComparison.OrdinalIgnoreCase));
    }
}
