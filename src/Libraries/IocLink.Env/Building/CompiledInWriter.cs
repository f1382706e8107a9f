using System.Globalization;
using IocLink.Core.CodeWriting;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Writes the class with which a program finds that its process has other values than were compiled in.</summary>
internal static class CompiledInWriter
{
    public static SourceFile Write(IEnumerable<Variable> variables, EnvEvaluation evaluation, bool isDev)
    {
        var known = new Dictionary<string, string[]>();
        foreach (var variable in variables)
        {
            AddSpellings(known, variable, evaluation);
        }

        var entries = string.Concat(known.Select(pair => $"\n        [{CSharpLiteral.Of(pair.Key)}] = [{HashesOf(pair.Value)}],"));
        var code = $$"""
            namespace IocLink.Generated;

            internal static class EnvCompiledIn
            {
                public static string[] FindIgnored() => EnvNotice.FindIgnored(new()
                {{{entries}}
                }, isDev: {{CSharpLiteral.OfScalar(isDev)}});
            }

            """;
        return new SourceFile("EnvCompiledIn.g.cs", CodeWriter.Header + code);
    }

    private static void AddSpellings(Dictionary<string, string[]> known, Variable variable, EnvEvaluation evaluation)
    {
        var texts = evaluation.TextsOf(variable);
        texts.TryGetValue(variable.Name, out var built);
        string[] same = [built ?? variable.Default, Convert.ToString(evaluation.ValueOf(variable), CultureInfo.InvariantCulture) ?? ""];
        known[variable.Key] = same;
        known[variable.Name] = same;
        if (variable.HasParts)
        {
            known[variable.Key.ToUpperInvariant() + EnvEntry.Separator] = [];
        }

        foreach (var part in texts.Where(text => text.Key.Contains(EnvEntry.Separator)))
        {
            known[part.Key.ToUpperInvariant()] = [part.Value];
        }
    }

    private static string HashesOf(string[] texts) => string.Join(", ", texts.Select(EnvNotice.HashOf).Distinct());
}
