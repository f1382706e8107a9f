using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>A project, parsed to find its places and edited as text.</summary>
internal sealed partial class ProjectFile
{
    private const string DefaultIndent = "  ";

    private readonly TextFile _file;
    private readonly XElement _root;

    /// <exception cref="FindingException">It is no project.</exception>
    public ProjectFile(TextFile file)
    {
        _file = file;
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit };
            using var reader = XmlReader.Create(new StringReader(file.Text), settings);
            _root = XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException failure)
        {
            var place = new Place(file.Path, Math.Max(failure.LineNumber, 1), failure.LinePosition);
            var message = $"This file is not valid XML: {failure.Message} Correct it, and try again.";
            throw new FindingException(Rules.InvalidSetting.At(place, message));
        }
    }

    public XElement Root => _root;

    /// <summary>Each mention of the SDK, with its version if it has one.</summary>
    public IEnumerable<string> Mentions => _root.DescendantsAndSelf().SelectMany(SdksNamedBy).Where(IsIocLink);

    /// <summary>Those mentions that are an <c>Sdk</c> element, and no import of a single file.</summary>
    public IEnumerable<string> OwnSdks => Sdks.SelectMany(SdksNamedBy).Where(IsIocLink);

    /// <summary>Whether a .NET SDK is named where IocLink's can follow it, rather than imported by hand.</summary>
    public bool IsSdkStyle => _root.Attribute("Sdk") is not null || Sdks.Any();

    private IEnumerable<XElement> Sdks => _root.Elements().Where(element => element.Name.LocalName == "Sdk");

    /// <summary>The project with the element after its other SDKs.</summary>
    public TextFile With(string element)
    {
        var text = _root.IsEmpty ? ExpandEmptyProject(element) : InsertAfterSdks(element);
        return _file with { Text = text };
    }

    /// <summary>The file with an element before one that it has, on a line of its own if that one has one.</summary>
    public TextFile WithBefore(XElement sibling, string element)
    {
        var offset = OffsetOf(sibling);
        var gap = _file.IndentBefore(offset) is { } indent ? _file.NewLine + indent : "";
        return _file with { Text = _file.Text.Insert(offset, element + gap) };
    }

    /// <summary>Each as <c>Name</c> or <c>Name/Version</c>.</summary>
    private static IEnumerable<string> SdksNamedBy(XElement element)
    {
        var attributeName = element.Name.LocalName == "Sdk" ? "Name" : "Sdk";
        var names = element.Attribute(attributeName)?.Value ?? "";
        var versionSuffix = element.Attribute("Version") is { } version ? $"/{version.Value}" : "";
        return names.Split(';').Select(name => name.Trim() + versionSuffix);
    }

    private static bool IsIocLink(string sdk) => sdk.Split('/')[0].Equals(Adoption.SdkName, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("""\G<(?>[^>"']+|"[^"]*"|'[^']*')*>""")]
    private static partial Regex StartTag();

    [GeneratedRegex(@"\G(?>[ \t]+|<!--[^\r\n]*?-->)*(?=[\r\n])")]
    private static partial Regex RestOfLine();

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineBreak();

    private string ExpandEmptyProject(string element)
    {
        var tag = StartTagOf(_root);
        var before = _file.Text[..tag.Index];
        var after = _file.Text[(tag.Index + tag.Length)..];
        var openTag = tag.Value[..^"/>".Length].TrimEnd() + ">";
        return $"{before}{openTag}{_file.NewLine}{DefaultIndent}{element}{_file.NewLine}</Project>{after}";
    }

    private string InsertAfterSdks(string element)
    {
        var lastSdk = Sdks.LastOrDefault();
        var end = lastSdk is null ? EndOfStartTag(_root) : EndOfSdk(lastSdk);
        var restOfLine = RestOfLine().Match(_file.Text, end);
        if (!restOfLine.Success)
        {
            return _file.Text.Insert(end, element);
        }

        var sibling = lastSdk ?? _root.Elements().FirstOrDefault();
        var indent = sibling is null ? null : _file.IndentBefore(OffsetOf(sibling));
        return _file.Text.Insert(end + restOfLine.Length, _file.NewLine + (indent ?? DefaultIndent) + element);
    }

    private int EndOfSdk(XElement sdk)
    {
        if (sdk.IsEmpty)
        {
            return EndOfStartTag(sdk);
        }

        var endTag = _file.Text.IndexOf("</Sdk", StartTagOf(sdk).Index, StringComparison.Ordinal);
        return _file.Text.IndexOf('>', endTag) + 1;
    }

    private int EndOfStartTag(XElement element)
    {
        var tag = StartTagOf(element);
        return tag.Index + tag.Length;
    }

    private Match StartTagOf(XElement element) => StartTag().Match(_file.Text, OffsetOf(element));

    private int OffsetOf(IXmlLineInfo element)
    {
        // An element's position is that of its name, counted from one.
        var nameOffset = StartOfLine(element.LineNumber) + element.LinePosition - 1;
        return nameOffset - "<".Length;
    }

    private int StartOfLine(int lineNumber)
    {
        var breaksBefore = lineNumber - 1;
        if (breaksBefore <= 0)
        {
            return 0;
        }

        var lastBreak = LineBreak().Matches(_file.Text)[breaksBefore - 1];
        return lastBreak.Index + lastBreak.Length;
    }
}
