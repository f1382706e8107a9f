using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;

namespace IocLink.Env.Drafting;

/// <summary>Writes a platform's variables as an ordinary schema class.</summary>
public static class Presets
{
    private static readonly Lazy<Records> Table = new(() =>
    {
        using var reader = new StreamReader(typeof(Presets).Assembly.GetManifestResourceStream("presets.tsv")!);
        return Records.Parse(reader.ReadToEnd());
    });

    /// <param name="platform">A member of <c>EnvPreset</c>.</param>
    public static string SourceOf(string platform)
    {
        var code = new CodeWriter().Line($"namespace {Stamp.TypeNamespace};").Line("[ServerSchema]");
        return code.Block($"internal sealed class {platform}Preset", () =>
            {
                foreach (var fields in Table.Value[platform])
                {
                    var (name, kind, binding, isRequired, values) = (
                        fields[0],
                        fields[1],
                        fields[2],
                        fields[3] == "required",
                        fields.Skip(4).Select(CSharpLiteral.Of)
                    );
                    var type = kind switch
                    {
                        "url" => "global::System.Uri",
                        "integer" => "long",
                        "port" => "int",
                        "boolean" => "bool",
                        _ => "string",
                    };
                    var marker = binding switch
                    {
                        "secret" => "Secret",
                        "runtime" => "Runtime, NotSecret",
                        _ => "NotSecret",
                    };
                    var rule = kind switch
                    {
                        "port" => ", global::System.ComponentModel.DataAnnotations.Range(1, 65535)",
                        "enum" =>
                            $", global::System.ComponentModel.DataAnnotations.AllowedValues(null, {string.Join(", ", values)}, ErrorMessage = \"Expected one of {string.Join(", ", fields.Skip(4))}.\")",
                        _ => "",
                    };
                    code.Summary($"Set by {platform}.")
                        .Line($"[EnvName(\"{name}\"), {marker}{rule}]")
                        .Line($"public {type}{(isRequired ? "" : "?")} {CSharpName.Pascal(name)} {{ get; set; }}");
                }
            })
            .ToString();
    }
}
