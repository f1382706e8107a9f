using System.Text;
using System.Text.Json;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>Pins the SDK's version in <c>global.json</c>, keeping its comments and layout.</summary>
internal static class GlobalJson
{
    public const string FileName = "global.json";
    private const string Section = "msbuild-sdks";
    private const string DefaultIndent = "  ";

    /// <summary>The file that is in effect for a folder, if there is one.</summary>
    public static string? Above(string? folder)
    {
        for (var current = folder; current is not null; current = Path.GetDirectoryName(current))
        {
            var path = Path.Combine(current, FileName);
            if (File.Exists(path))
            {
                return path;
            }
        }

        return null;
    }

    /// <summary>The file with the pin. One that is there already stays, whatever its version.</summary>
    /// <exception cref="FindingException">The file is not valid.</exception>
    public static TextFile Pin(TextFile file, string version)
    {
        var root = Parse(file);
        var pin = $"\"{Adoption.SdkName}\": \"{version}\"";
        if (root.Sdks is not { } sdks)
        {
            return AddSection(file, root, pin);
        }

        if (sdks.Names.Contains(Adoption.SdkName, StringComparer.OrdinalIgnoreCase))
        {
            return file;
        }

        var indent = sdks.FirstMember is { } sibling ? file.IndentBefore(sibling) : null;
        return Prepend(file, sdks, indent, pin);
    }

    private static TextFile AddSection(TextFile file, JsonObject root, string pin)
    {
        var indent = root.FirstMember is { } sibling ? file.IndentBefore(sibling) : DefaultIndent;
        if (indent is null)
        {
            return Prepend(file, root, indent: null, $"\"{Section}\": {{ {pin} }}");
        }

        var nextLine = file.NewLine + indent;
        return Prepend(file, root, indent, $"\"{Section}\": {{{nextLine}{indent}{pin}{nextLine}}}");
    }

    // At the front, so that no existing line needs a comma. Without an indent, the member stays on the line of the brace.
    private static TextFile Prepend(TextFile file, JsonObject target, string? indent, string member)
    {
        var separator = indent is null ? " " : file.NewLine + indent;
        var insertion = separator + member;
        if (target.FirstMember is not null)
        {
            insertion += ",";
        }
        else if (file.Text[target.Start] == '}')
        {
            insertion += indent is null ? " " : file.NewLine;
        }

        return file with
        {
            Text = file.Text.Insert(target.Start, insertion),
        };
    }

    private static JsonObject Parse(TextFile file)
    {
        var bytes = Encoding.UTF8.GetBytes(file.Text);
        var options = new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        var reader = new Utf8JsonReader(bytes, options);
        try
        {
            return ReadObject(ref reader, bytes, complaint: "It must be an object.");
        }
        catch (JsonException failure)
        {
            var place = new Place(file.Path, (int)(failure.LineNumber ?? 0) + 1, 1);
            var cause = failure.Message.Split(" LineNumber:")[0];
            throw new FindingException(Rules.InvalidSetting.At(place, $"This file is not valid: {cause} Correct it, and try again."));
        }
    }

    private static JsonObject ReadObject(ref Utf8JsonReader reader, byte[] bytes, string complaint)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException(complaint);
        }

        var isRoot = reader.CurrentDepth == 0;
        var start = TextOffset(bytes, reader.BytesConsumed);
        var names = new List<string>();
        int? firstMember = null;
        JsonObject? sdks = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            firstMember ??= TextOffset(bytes, reader.TokenStartIndex);
            var name = reader.GetString()!;
            names.Add(name);
            if (isRoot && name == Section)
            {
                sdks = ReadObject(ref reader, bytes, complaint: $"{Section} must be an object.");
            }
            else
            {
                reader.Skip();
            }
        }

        return new JsonObject(start, firstMember, names, sdks);
    }

    private static int TextOffset(byte[] bytes, long byteOffset) => Encoding.UTF8.GetCharCount(bytes, 0, (int)byteOffset);

    /// <param name="Start">The offset in the text after the opening brace.</param>
    /// <param name="FirstMember">The offset in the text of the first member's name.</param>
    /// <param name="Names">The names of its members.</param>
    /// <param name="Sdks">For the root, its section of SDKs.</param>
    private sealed record JsonObject(int Start, int? FirstMember, List<string> Names, JsonObject? Sdks);
}
