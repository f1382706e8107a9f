using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>A C# project, parsed to find its places and edited as text.</summary>
internal sealed partial class ProjectFile
{
    private readonly TextFile _file;
    private readonly XElement _root;

    /// <exception cref="FindingException">It is no project.</exception>
    public ProjectFile(TextFile file)
    {
        _file = file;
        try
        {
            using var reader = XmlReader.Create(
                new StringReader(file.Text),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit }
            );
            _root = XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException failure)
        {
            throw new FindingException(
                Rules.InvalidSetting.At(
                    new Place(file.Path, Math.Max(failure.LineNumber, 1), failure.LinePosition),
                    $"This project is not valid XML: {failure.Message} Correct it, and try again."
                )
            );
        }
    }

    /// <summary>Each mention of the SDK, with its version if it has one.</summary>
    public IEnumerable<string> Mentions =>
        _root
            .DescendantsAndSelf()
            .SelectMany(
                element => ((string?)element.Attribute(element.Name.LocalName == "Sdk" ? "Name" : "Sdk") ?? "").Split(';'),
                (element, name) => element.Attribute("Version") is { } version ? $"{name.Trim()}/{version.Value}" : name.Trim()
            )
            .Where(name => name.Split('/')[0].Equals(Adoption.SdkName, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a .NET SDK is named where IocLink's can follow it, rather than imported by hand.</summary>
    public bool IsSdkStyle => _root.Attribute("Sdk") is not null || Sdks.Any();

    private IEnumerable<XElement> Sdks => _root.Elements().Where(element => element.Name.LocalName == "Sdk");

    /// <summary>The project with the element after its other SDKs.</summary>
    public TextFile With(string element)
    {
        var (text, newLine, last) = (_file.Text, _file.NewLine, Sdks.LastOrDefault());
        var tag = StartTag().Match(text, OffsetOf(last ?? _root));
        if (_root.IsEmpty)
        {
            return _file with
            {
                Text =
                    $"{text[..tag.Index]}{tag.Value[..^2].TrimEnd()}>{newLine}  {element}{newLine}</Project>{text[(tag.Index + tag.Length)..]}",
            };
        }

        var end = last is { IsEmpty: false }
            ? text.IndexOf('>', text.IndexOf("</Sdk", tag.Index, StringComparison.Ordinal)) + 1
            : tag.Index + tag.Length;
        var rest = RestOfLine().Match(text, end);
        var indent = (last ?? _root.Elements().FirstOrDefault()) is { } sibling ? _file.IndentBefore(OffsetOf(sibling)) : null;
        return _file with
        {
            Text = rest.Success ? text.Insert(end + rest.Length, $"{newLine}{indent ?? "  "}{element}") : text.Insert(end, element),
        };
    }

    [GeneratedRegex("""\G<(?>[^>"']+|"[^"]*"|'[^']*')*>""")]
    private static partial Regex StartTag();

    [GeneratedRegex(@"\G(?>[ \t]+|<!--[^\r\n]*?-->)*(?=[\r\n])")]
    private static partial Regex RestOfLine();

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineBreak();

    // An element's position is that of its name, counted from one.
    private int OffsetOf(IXmlLineInfo element) =>
        (element.LineNumber > 1 && LineBreak().Matches(_file.Text)[element.LineNumber - 2] is var before ? before.Index + before.Length : 0)
        + element.LinePosition
        - 2;
}
