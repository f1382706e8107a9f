using IocLink.Generated;

namespace IocLink.Env.Drafting;

/// <summary>What the .env files of a folder come to in each mode, so that a drafted schema accepts them in all.</summary>
internal sealed class DraftValues
{
    private static readonly string[] UsualModes = ["development", "production"];
    private static readonly string[] NoModes = ["", "local", "example", "sample", "template", "keys"];

    private readonly string _directory;
    private readonly ILookup<string, DotenvAssignment> _written;
    private readonly List<string> _modes;
    private readonly List<Dotenv> _byMode;

    public DraftValues(string directory, IEnumerable<DotenvAssignment> assignments)
    {
        _directory = directory;
        _written = assignments.ToLookup(assignment => assignment.Name);
        var modes = SchemaDraft.FilesIn(directory).Select(ModeOf).Except(NoModes).Where(mode => Dotenv.ProblemWithMode(mode) is null);
        _modes = [.. UsualModes.Union(modes)];
        _byMode = Read(isTraced: _ => false);
    }

    /// <summary>The values that are not empty. Where no mode has one, those of an example file serve.</summary>
    public List<string> Of(string name)
    {
        var resolved = _byMode.Select(files => files.Resolve(name)?.Text ?? "").Where(text => text.Length > 0).Distinct().ToList();
        return resolved.Count > 0 ? resolved : [.. _written[name].Select(assignment => assignment.Text).Where(text => text.Length > 0)];
    }

    public bool IsAlwaysSet(string name) => _byMode.TrueForAll(files => files.Resolve(name) is { Text.Length: > 0 });

    /// <summary>A broken name is left out of the draft, and would then be read as a spelling, or the file, of its kin.</summary>
    public bool IsBroken(string name)
    {
        string[] kin = [Bare(name), Bare(name + EnvEntry.FileSuffix)];
        var related = _written.Select(same => same.Key).Where(other => kin.Contains(Bare(other)));
        return related.Any(other => _byMode.Exists(files => files.Resolve(other)?.Fault is not null));
    }

    /// <summary>The variables that refer to a secret, or repeat its text.</summary>
    public List<string> HoldersOf(string secret)
    {
        var traced = Read(name => name == secret);
        var parts = Of(secret).SelectMany(SecretPolicy.SearchablePartsOf).ToList();
        bool RefersToIt(string name) => traced.Exists(files => files.Resolve(name)?.HeldSecret is not null);
        bool RepeatsIt(string name) => Of(name).Exists(text => parts.Exists(text.Contains));
        return [.. _written.Select(same => same.Key).Where(name => name != secret && (RefersToIt(name) || RepeatsIt(name)))];
    }

    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static string ModeOf(string file)
    {
        const string Local = ".local";
        var suffix = Path.GetFileName(file).Substring(".env".Length);
        var mode = suffix.EndsWith(Local, StringComparison.Ordinal) ? suffix.Remove(suffix.Length - Local.Length) : suffix;
        return mode.TrimStart('.');
    }

    // Without this process's variables, which the next build may not have.
    private List<Dotenv> Read(Func<string, bool> isTraced) => _modes.ConvertAll(mode => new Dotenv(_directory, mode, _ => null, isTraced));
}
