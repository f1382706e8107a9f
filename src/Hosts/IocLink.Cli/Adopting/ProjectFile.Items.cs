using System.Xml;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Cli.Adopting;

/// <summary>Picks items by their kind and by what they include.</summary>
internal sealed record ItemPattern(string Kind, Func<string, bool> Includes)
{
    public bool Matches(XElement item) =>
        item.Name.LocalName == Kind && item.Attribute("Include") is { Value.Length: > 0 } include && Includes(include.Value);
}

internal sealed partial class ProjectFile
{
    public bool UsesBackslashes => ItemsOf("ProjectReference").Any(item => item.Attribute("Include")?.Value.Contains('\\') == true);

    private IEnumerable<XElement> PlainGroups =>
        _root.Elements().Where(element => element.Name.LocalName == "ItemGroup" && element.Attribute("Condition") is null);

    private string Indent => (_root.Elements().FirstOrDefault() is { } first ? _file.IndentBefore(OffsetOf(first)) : null) ?? DefaultIndent;

    public bool Imports(string fileName) =>
        ItemsOf("Import").Select(import => import.Attribute("Project")?.Value ?? "").Any(path => MayName(path, fileName));

    public bool HasItems(string kind) => ItemsOf(kind).Any();

    public bool HasItem(ItemPattern pattern) => _root.Descendants().Any(pattern.Matches);

    /// <summary>Whether it is written once, and under no condition.</summary>
    public bool HasPlainItem(ItemPattern pattern) =>
        _root.Descendants().Where(pattern.Matches).ToList() is [var item]
        && item.Attribute("Condition") is null
        && PlainGroups.Contains(item.Parent);

    public Place PlaceOf(ItemPattern pattern) =>
        _root.Descendants().FirstOrDefault(pattern.Matches) is IXmlLineInfo item
            ? new Place(_file.Path, item.LineNumber, item.LinePosition - "<".Length)
            : new Place(_file.Path, 1, 1);

    /// <summary>The project with the item after the last of its kind, or else after another reference, or else in a new group.</summary>
    public TextFile WithItem(string item)
    {
        var kind = XElement.Parse(item).Name.LocalName;
        var items = PlainGroups.Elements().ToList();
        var neighbour = items.FindLast(other => other.Name.LocalName == kind) ?? items.FindLast(IsProjectOrModule) ?? items.LastOrDefault();
        if (neighbour is not null)
        {
            return After(neighbour, item);
        }

        if (_root.IsEmpty)
        {
            return new ProjectFile(With("")).WithItem(item);
        }

        var newLine = _file.NewLine;
        var group = $"{Indent}<ItemGroup>{newLine}{Indent}{Indent}{item}{newLine}{Indent}</ItemGroup>{newLine}";
        var end = _file.Text.LastIndexOf("</Project", StringComparison.Ordinal);
        var text = _file.IndentBefore(end) is { } indent
            ? _file.Text.Insert(end - indent.Length, group)
            : _file.Text.Insert(end, newLine + group);
        return _file with { Text = text };
    }

    /// <summary>The project without the item, and without its group if nothing else is in it.</summary>
    public TextFile WithoutItem(ItemPattern pattern)
    {
        if (_root.Descendants().FirstOrDefault(pattern.Matches) is not { } item)
        {
            return _file;
        }

        var isAlone = item.Parent!.Nodes().All(node => node == item || node is XText);
        var removed = isAlone ? item.Parent : item;
        return _file with { Text = Lines.Cut(_file.Text, TextSpan.FromBounds(OffsetOf(removed), EndOf(removed))) };
    }

    // The usual ways to name the file of the same name further up.
    private static bool MayName(string path, string fileName) =>
        path.Contains(fileName, StringComparison.OrdinalIgnoreCase)
        || path.Contains("$(MSBuildThisFile)", StringComparison.OrdinalIgnoreCase)
        || path.Contains("Parent", StringComparison.OrdinalIgnoreCase);

    private static bool IsProjectOrModule(XElement item) =>
        item.Name.LocalName is "ProjectReference" or "VirtualReference" or "VirtualImplementation";

    private IEnumerable<XElement> ItemsOf(string kind) => _root.Descendants().Where(element => element.Name.LocalName == kind);

    private TextFile After(XElement neighbour, string item)
    {
        var end = EndOf(neighbour);
        var restOfLine = RestOfLine().Match(_file.Text, end);
        if (!restOfLine.Success || _file.IndentBefore(OffsetOf(neighbour)) is not { } indent)
        {
            return _file with { Text = _file.Text.Insert(end, item) };
        }

        return _file with
        {
            Text = _file.Text.Insert(end + restOfLine.Length, _file.NewLine + indent + item),
        };
    }

    private int EndOf(XElement element)
    {
        if (element.IsEmpty)
        {
            return EndOfStartTag(element);
        }

        var from = element.Elements().LastOrDefault() is { } child ? EndOf(child) : EndOfStartTag(element);
        var endTag = _file.Text.IndexOf($"</{element.Name.LocalName}", from, StringComparison.Ordinal);
        return _file.Text.IndexOf('>', endTag) + 1;
    }
}
