using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;

namespace IocLink.Env.Drafting;

/// <summary>Writes a platform's variables as an ordinary schema class.</summary>
public static class Presets
{
    private const string Annotations = "global::System.ComponentModel.DataAnnotations";

    private static readonly Lazy<Records> Table = new(() =>
    {
        using var reader = new StreamReader(typeof(Presets).Assembly.GetManifestResourceStream("presets.tsv")!);
        return Records.Parse(reader.ReadToEnd());
    });

    /// <param name="platform">A member of <c>EnvPreset</c>.</param>
    public static string SourceOf(string platform)
    {
        var code = new CodeWriter().Line($"namespace {Stamp.TypeNamespace};").Line("[ServerSchema]");
        code.Block($"internal sealed class {platform}Preset", () =>
        {
            foreach (var fields in Table.Value[platform])
            {
                code.Summary($"Set by {platform}.");
                WriteProperty(code, name: fields[0], kind: fields[1], binding: fields[2], need: fields[3], choices: [.. fields.Skip(4)]);
            }
        });
        return code.ToString();
    }

    private static void WriteProperty(CodeWriter code, string name, string kind, string binding, string need, string[] choices)
    {
        var type = need == "required" ? TypeOf(kind) : $"{TypeOf(kind)}?";
        code.Line($"[EnvName(\"{name}\"), {MarkersOf(binding)}{RuleOf(kind, choices)}]");
        code.Line($"public {type} {CSharpName.Pascal(name)} {{ get; set; }}");
    }

    private static string TypeOf(string kind) =>
        kind switch
        {
            "url" => "global::System.Uri",
            "integer" => "long",
            "port" => "int",
            "boolean" => "bool",
            _ => "string",
        };

    private static string MarkersOf(string binding) =>
        binding switch
        {
            "secret" => "Secret",
            "runtime" => "Runtime, NotSecret",
            _ => "NotSecret",
        };

    private static string RuleOf(string kind, string[] choices) =>
        kind switch
        {
            "port" => $", {Annotations}.Range(1, 65535)",
            "enum" => $", {AllowedValues(choices)}",
            _ => "",
        };

    private static string AllowedValues(string[] choices)
    {
        var literals = string.Join(", ", choices.Select(CSharpLiteral.Of));
        return $"{Annotations}.AllowedValues(null, {literals}, ErrorMessage = \"Expected one of {string.Join(", ", choices)}.\")";
    }
}
