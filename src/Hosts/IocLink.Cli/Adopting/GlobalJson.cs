using System.Text;
using System.Text.Json;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Adopting;

/// <summary>Pins the SDK's version in <c>global.json</c>, keeping its comments and layout.</summary>
internal static class GlobalJson
{
    public const string FileName = "global.json";
    private const string Section = "msbuild-sdks";

    /// <summary>The file that is in effect for a folder, if there is one.</summary>
    public static string? Above(string? folder) =>
        folder is null ? null
        : Path.Combine(folder, FileName) is var path && File.Exists(path) ? path
        : Above(Path.GetDirectoryName(folder));

    /// <summary>The file with the pin. One that is there already stays, whatever its version.</summary>
    /// <exception cref="FindingException">The file is not valid.</exception>
    public static TextFile Pin(TextFile file, string version)
    {
        try
        {
            var (root, sdks) = Scan(file.Text);
            var (pin, step) = ($"\"{Adoption.SdkName}\": \"{version}\"", root.FirstMember is { } first ? file.IndentBefore(first) : "  ");
            return sdks is null
                    ? Prepend(
                        file,
                        root,
                        step,
                        step is null
                            ? $"\"{Section}\": {{ {pin} }}"
                            : $"\"{Section}\": {{{file.NewLine}{step}{step}{pin}{file.NewLine}{step}}}"
                    )
                : sdks.Names.Contains(Adoption.SdkName, StringComparer.OrdinalIgnoreCase) ? file
                : Prepend(file, sdks, sdks.FirstMember is { } sibling ? file.IndentBefore(sibling) : null, pin);
        }
        catch (JsonException failure)
        {
            throw new FindingException(
                Rules.InvalidSetting.At(
                    new Place(file.Path, (int)(failure.LineNumber ?? 0) + 1, 1),
                    $"This file is not valid: {failure.Message.Split(" LineNumber:")[0]} Correct it, and try again."
                )
            );
        }
    }

    // At the front, so that no existing line needs a comma.
    private static TextFile Prepend(TextFile file, JsonObject target, string? indent, string member)
    {
        var separator = indent is null ? " " : file.NewLine + indent;
        var tail =
            target.FirstMember is not null ? ","
            : file.Text[target.Start] != '}' ? ""
            : indent is null ? " "
            : file.NewLine;
        return file with { Text = file.Text.Insert(target.Start, separator + member + tail) };
    }

    private static (JsonObject Root, JsonObject? Sdks) Scan(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true }
        );
        JsonObject? sdks = null;
        JsonObject ReadObject(ref Utf8JsonReader json, string what)
        {
            var (start, names, first) =
                json.Read() && json.TokenType == JsonTokenType.StartObject
                    ? (Encoding.UTF8.GetCharCount(bytes, 0, (int)json.BytesConsumed), new List<string>(), (int?)null)
                    : throw new JsonException($"{what} must be an object.");
            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                first ??= Encoding.UTF8.GetCharCount(bytes, 0, (int)json.TokenStartIndex);
                names.Add(json.GetString()!);
                if (json.CurrentDepth == 1 && names[^1] == Section)
                {
                    sdks = ReadObject(ref json, Section);
                }
                else
                {
                    json.Skip();
                }
            }

            return new JsonObject(start, first, names);
        }

        return (ReadObject(ref reader, "It"), sdks);
    }

    /// <summary>Offsets into the text: after the opening brace, and of the first member's name.</summary>
    private sealed record JsonObject(int Start, int? FirstMember, List<string> Names);
}
