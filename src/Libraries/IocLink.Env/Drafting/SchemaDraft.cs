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
        var assignments = FilesIn(directory).SelectMany(file => DotenvParser.Parse(file, _ => { }));
        _variables = [.. assignments.GroupBy(assignment => assignment.Name).OrderBy(same => same.Key, StringComparer.Ordinal)];
        _prefix = prefix;
    }

    public int Count => _variables.Count;

    public static string[] FilesIn(string directory)
    {
        if (!Directory.Exists(directory))
        {
            return [];
        }

        return [.. Directory.GetFiles(directory, ".env*").Where(IsDotenvFile).OrderBy(file => file, StringComparer.Ordinal)];
    }

    /// <summary>For a project without a schema: optional text, with every server variable kept out of the output.</summary>
    public string Inferred() =>
        CodeWriter.Header + $"namespace {Stamp.TypeNamespace};\n" + Classes("internal sealed class Inferred", InferredProperty);

    /// <summary>For a person to finish, with types guessed from the values.</summary>
    public string ForEditing() => "using IocLink;\n" + Classes("public class ", GuessedProperty);

    private static bool IsDotenvFile(string path)
    {
        var name = Path.GetFileName(path);
        return name == ".env" || name.StartsWith(".env.", StringComparison.Ordinal);
    }

    private static string InferredProperty(IGrouping<string, DotenvAssignment> variable, string member, bool isClient)
    {
        var marker = SecretPolicy.IsSecretWhenInferred(isClient) ? "Secret" : "NotSecret";
        return $"[AllowEmpty, {marker}, EnvName({CSharpLiteral.Of(variable.Key)})] public string? {member} {{ get; set; }}";
    }

    private static string GuessedProperty(IGrouping<string, DotenvAssignment> variable, string member, bool isClient)
    {
        var values = variable.Select(assignment => assignment.Text).Where(text => text.Length > 0).ToList();
        var isSecret = SecretPolicy.IsSecretInDraft(variable.Key, isClient, values);
        var attributes = new List<string>();
        if (isSecret)
        {
            attributes.Add("Secret");
        }

        if (VariableNames.OfMember(member) != variable.Key)
        {
            attributes.Add($"EnvName({CSharpLiteral.Of(variable.Key)})");
        }

        var type = GuessType(values, isSecret);
        var isRequired = values.Count > 0 || isSecret;
        var declaration = isRequired ? $"public required {type} {member}" : $"public {type}? {member}";
        var property = declaration + " { get; init; }";
        return attributes.Count > 0 ? $"[{string.Join(", ", attributes)}] {property}" : property;
    }

    private static string GuessType(List<string> values, bool isSecret)
    {
        if (values.Count == 0)
        {
            return "string";
        }

        if (values.All(IsUrl))
        {
            return "System.Uri";
        }

        if (isSecret)
        {
            return "string";
        }

        if (values.All(text => bool.TryParse(text, out _)))
        {
            return "bool";
        }

        return values.All(IsPlainInteger) ? "int" : "string";
    }

    private static bool IsUrl(string text) =>
        text.IndexOf("://", StringComparison.Ordinal) > 0 && Uri.TryCreate(text, UriKind.Absolute, out _);

    /// <summary>False for 007 or +1, which would not survive as a number.</summary>
    private static bool IsPlainInteger(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
        && number.ToString(CultureInfo.InvariantCulture) == text;

    private static string TakeMemberName(string variable, HashSet<string> taken)
    {
        var member = CSharpName.Pascal(variable);
        while (taken.Contains(member))
        {
            member += "_";
        }

        taken.Add(member);
        return member;
    }

    private string Classes(string declaration, Func<IGrouping<string, DotenvAssignment>, string, bool, string> property)
    {
        var text = new StringBuilder();
        var taken = new HashSet<string>(ReservedMembers);
        foreach (var isClient in new[] { false, true })
        {
            var side = isClient ? "Client" : "Server";
            text.Append("\n[" + side + "Schema]\n" + declaration + side + "\n{\n");
            foreach (var variable in _variables.Where(variable => variable.Key.StartsWith(_prefix, StringComparison.Ordinal) == isClient))
            {
                var member = TakeMemberName(variable.Key, taken);
                text.Append("    " + property(variable, member, isClient) + "\n");
            }

            text.Append("}\n");
        }

        return text.ToString();
    }
}
