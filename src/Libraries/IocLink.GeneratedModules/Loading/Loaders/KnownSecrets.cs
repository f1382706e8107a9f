using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Env;
using IocLink.Env.Building;
using IocLink.Env.Leaks;
using IocLink.Generated;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>The secrets that a loader can reach, which must turn up neither in its messages nor in its module.</summary>
internal sealed class KnownSecrets
{
    private const int ShortestMasked = 4;

    private readonly List<(string Name, string Text)> _secrets;

    public KnownSecrets(GenerationHost host, Dotenv variables, IEnumerable<string> processVariables)
    {
        var marked =
            host.SchemaDirectory.Length > 0
            && File.Exists(Path.Combine(host.SchemaDirectory, EnvRequest.FileName))
            && EnvRequest.Read(host.SchemaDirectory) is var env
            && File.Exists(env.ReportPath)
                ? env.ReadReport().Variables
                : [];

        // The shell's PWD is a folder, whatever it sounds like, and a client variable is public.
        bool IsSecret(string name) =>
            marked.FirstOrDefault(variable => variable.Name == name) is { } known
                ? known is { IsMasked: true, IsClient: false }
                : name != "PWD" && VariableNames.LooksSecret(name);
        _secrets =
        [
            .. variables
                .Names.Union(processVariables)
                .Where(IsSecret)
                .Select(name => (Name: name, Text: variables.Resolve(name)?.Text ?? ""))
                .Where(secret => secret.Text.Length >= ShortestMasked),
        ];
    }

    public Finding Mask(Finding finding) =>
        finding with
        {
            Message = _secrets
                .SelectMany(secret => Searchable.PartsOf(secret.Text).Append(secret.Text))
                .SelectMany(Spellings)
                .OrderByDescending(text => text.Length)
                .Aggregate(finding.Message, (message, text) => message.Replace(text, "***"))
                .ReplaceLineEndings(" "),
        };

    /// <summary>The name of a secret whose value the source holds, or null.</summary>
    public string? FoundIn(string source) =>
        _secrets.FirstOrDefault(secret => Searchable.PartsOf(secret.Text).SelectMany(Spellings).Any(source.Contains)).Name;

    private static string[] Spellings(string text) => [text, Uri.EscapeDataString(text), CSharpLiteral.Of(text)[1..^1]];
}
