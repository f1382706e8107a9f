using System.Globalization;
using System.Text;
using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Drafting;

/// <summary>Writes a schema from all the .env* files of a folder. No value ever goes into it.</summary>
public sealed class SchemaDraft
{
    private static readonly string[] ReservedMembers = ["Server", "Client"];

    private readonly string _prefix;
    private readonly List<IGrouping<string, DotenvAssignment>> _variables;

    public SchemaDraft(string directory, string prefix)
    {
        // A fault matters only in the files of the mode, which the build reads by themselves.
        _variables =
        [
            .. FilesIn(directory)
                .SelectMany(file => DotenvParser.Parse(file, _ => { }))
                .GroupBy(assignment => assignment.Name)
                .OrderBy(same => same.Key, StringComparer.Ordinal),
        ];
        _prefix = prefix;
    }

    public int Count => _variables.Count;

    public static string[] FilesIn(string directory) =>
        Directory.Exists(directory)
            ?
            [
                .. Directory
                    .GetFiles(directory, ".env*")
                    .Where(file =>
                        Path.GetFileName(file) is var name && (name == ".env" || name.StartsWith(".env.", StringComparison.Ordinal))
                    )
                    .OrderBy(file => file, StringComparer.Ordinal),
            ]
            : [];

    /// <summary>For a project without a schema: optional text, with every server variable kept out of the output.</summary>
    public string Inferred() =>
        CodeWriter.Header
        + $"namespace {Stamp.TypeNamespace};\n"
        + Classes("internal sealed class Inferred", (variable, member, isClient) =>
            $"[AllowEmpty, {(isClient ? "NotSecret" : "Secret")}, EnvName({CSharpLiteral.Of(variable.Key)})] public string? {member} {{ get; set; }}"
        );

    /// <summary>For a person to finish, with types guessed from the values.</summary>
    public string ForEditing() => "using IocLink;\n" + Classes("public class ", (variable, member, isClient) =>
        {
            var values = variable.Select(assignment => assignment.Text).Where(text => text.Length > 0).ToList();
            var isSecret = !isClient && (VariableNames.LooksSecret(variable.Key) || values.SelectMany(EnvSecrets.PasswordsIn).Any());
            var isRequired = values.Count > 0 || isSecret;
            var attributes = string.Join(
                ", ",
                new[]
                {
                    isSecret ? "Secret" : null,
                    VariableNames.OfMember(member) == variable.Key ? null : $"EnvName({CSharpLiteral.Of(variable.Key)})",
                }.OfType<string>()
            );
            return $"{(attributes.Length > 0 ? $"[{attributes}] " : "")}public {(isRequired ? "required " : "")}{GuessType(values, isSecret)}{(isRequired ? "" : "?")} {member} {{ get; init; }}";
        });

    private static string GuessType(List<string> values, bool isSecret) =>
        values.Count == 0 ? "string"
        : values.All(text => text.IndexOf("://", StringComparison.Ordinal) > 0 && Uri.TryCreate(text, UriKind.Absolute, out _))
            ? "System.Uri"
        : isSecret ? "string"
        : values.All(text => bool.TryParse(text, out _)) ? "bool"
        : values.All(text =>
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
            && number.ToString(CultureInfo.InvariantCulture) == text
        )
            ? "int"
        : "string";

    private string Classes(string declaration, Func<IGrouping<string, DotenvAssignment>, string, bool, string> property)
    {
        var (text, taken) = (new StringBuilder(), new HashSet<string>(ReservedMembers));
        foreach (var isClient in new[] { false, true })
        {
            var side = isClient ? "Client" : "Server";
            text.Append("\n[" + side + "Schema]\n" + declaration + side + "\n{\n");
            foreach (var variable in _variables.Where(variable => variable.Key.StartsWith(_prefix, StringComparison.Ordinal) == isClient))
            {
                var member = CSharpName.Pascal(variable.Key);
                while (!taken.Add(member))
                {
                    member += "_";
                }

                text.Append("    " + property(variable, member, isClient) + "\n");
            }

            text.Append("}\n");
        }

        return text.ToString();
    }
}
