using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Env.Schemas;
using IocLink.Generated;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Loaders;

/// <summary>The secrets that a loader can reach, which must turn up neither in its messages nor in its module.</summary>
internal sealed class KnownSecrets
{
    private readonly List<(string Name, string Text)> _secrets = [];

    public KnownSecrets(GenerationHost host, Dotenv variables, IEnumerable<string> processVariables)
    {
        var declared = DeclaredVariables(host);
        foreach (var name in variables.Names.Union(processVariables))
        {
            if (SecretPolicy.IsSecretForLoader(name, declared.FirstOrDefault(variable => variable.Name == name)))
            {
                _secrets.Add((name, variables.Resolve(name)?.Text ?? ""));
            }
        }
    }

    public Finding Mask(Finding finding)
    {
        var message = SecretPolicy.ScrubLoaderMessage(finding.Message, _secrets.Select(secret => secret.Text), Spellings);
        return finding with { Message = message.ReplaceLineEndings(" ") };
    }

    /// <summary>The name of a secret whose value the source holds, or null.</summary>
    public string? FoundIn(string source)
    {
        foreach (var (name, text) in _secrets)
        {
            if (SecretPolicy.SearchablePartsOf(text).SelectMany(Spellings).Any(source.Contains))
            {
                return name;
            }
        }

        return null;
    }

    private static IReadOnlyList<Variable> DeclaredVariables(GenerationHost host)
    {
        if (host.SchemaDirectory.Length == 0)
        {
            return [];
        }

        return EnvRequest.ReadIfReported(host.SchemaDirectory)?.ReadReport().Variables ?? [];
    }

    private static string[] Spellings(string text) => [text, Uri.EscapeDataString(text), CSharpLiteral.Of(text)[1..^1]];
}
