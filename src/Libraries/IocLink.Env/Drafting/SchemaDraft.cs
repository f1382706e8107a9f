using System.Text;
using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Drafting;

/// <summary>Writes a schema from all the .env* files of a folder. No value ever goes into it.</summary>
public sealed class SchemaDraft
{
    private static readonly string[] ReservedMembers = ["Server", "Client"];

    // A draft's classes are not called Server and Client, which a project may well have already.
    private static readonly string[] ReservedInDraft = ["ServerEnv", "ClientEnv", "Equals", "GetHashCode", "GetType", "ToString"];

    private readonly string _directory;
    private readonly string _prefix;
    private readonly List<DotenvAssignment> _assignments;
    private readonly List<string> _names;

    public SchemaDraft(string directory, string prefix)
    {
        // A fault matters only in the files of the mode, which the build reads by themselves.
        _assignments = [.. FilesIn(directory).SelectMany(file => DotenvParser.Parse(file, _ => { }))];
        _names = [.. _assignments.Select(assignment => assignment.Name).Distinct().OrderBy(name => name, StringComparer.Ordinal)];
        _directory = directory;
        _prefix = prefix;
    }

    public int Count => Drafted.Count;

    // These are dotenvx's own, and the private one opens all other secrets.
    private List<string> Drafted =>
        _names.FindAll(name =>
            !name.StartsWith("DOTENV_PRIVATE_KEY", StringComparison.Ordinal)
            && !name.StartsWith("DOTENV_PUBLIC_KEY", StringComparison.Ordinal)
        );

    public static string[] FilesIn(string directory)
    {
        if (!Directory.Exists(directory))
        {
            return [];
        }

        return [.. Directory.GetFiles(directory, ".env*").Where(IsDotenvFile).OrderBy(file => file, StringComparer.Ordinal)];
    }

    /// <summary>For a project without a schema: optional text, with every server variable kept out of the output.</summary>
    public string Inferred()
    {
        var taken = new HashSet<string>(ReservedMembers);
        var server = Class(
            "[ServerSchema]\ninternal sealed class InferredServer",
            _names.Where(name => !IsClient(name)),
            taken,
            InferredProperty
        );
        var client = Class("[ClientSchema]\ninternal sealed class InferredClient", _names.Where(IsClient), taken, InferredProperty);
        return $"{CodeWriter.Header}namespace {Stamp.TypeNamespace};\n{server}{client}";
    }

    /// <summary>For a person to finish, with types guessed from the values.</summary>
    public string ForEditing()
    {
        var names = Drafted;
        var guessed = new GuessedProperties(new DraftValues(_directory, _assignments), names, IsClient);
        var taken = new HashSet<string>([.. ReservedMembers, .. ReservedInDraft]);
        var server = Class("[ServerSchema, Runtime]\npublic class ServerEnv", names.Where(name => !IsClient(name)), taken, guessed.Write);
        var client = Class("[ClientSchema]\npublic class ClientEnv", names.Where(IsClient), taken, guessed.Write);
        return $"using IocLink;\n{server}{client}";
    }

    private static bool IsDotenvFile(string path)
    {
        var name = Path.GetFileName(path);
        return name == ".env" || name.StartsWith(".env.", StringComparison.Ordinal);
    }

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

    private static string Class(string header, IEnumerable<string> names, HashSet<string> taken, Func<string, string, string> property)
    {
        var text = new StringBuilder($"\n{header}\n{{\n");
        foreach (var name in names)
        {
            var member = TakeMemberName(name, taken);
            text.Append("    " + property(name, member) + "\n");
        }

        return text.Append("}\n").ToString();
    }

    private bool IsClient(string name) => name.StartsWith(_prefix, StringComparison.Ordinal);

    private string InferredProperty(string name, string member)
    {
        var marker = SecretPolicy.IsSecretWhenInferred(IsClient(name)) ? "Secret" : "NotSecret";
        return $"[AllowEmpty, {marker}, EnvName({CSharpLiteral.Of(name)})] public string? {member} {{ get; set; }}";
    }
}
