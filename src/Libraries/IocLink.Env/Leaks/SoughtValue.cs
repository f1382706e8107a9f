using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Leaks;

/// <summary>A server variable that must not be in a client.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Texts">Its value and the parts of it that can be searched for, or none if it is too plain.</param>
/// <param name="IsSecret">Whether it is marked as one, or looks like one.</param>
/// <param name="Place">Where it is set.</param>
public sealed record SoughtValue(string Name, IReadOnlyList<string> Texts, bool IsSecret, Place Place)
{
    /// <summary>The values of some projects, without what their client variables publish anyway.</summary>
    public static List<SoughtValue> In(IEnumerable<EnvRequest> requests, Func<string, string?> process)
    {
        var values = new List<SoughtValue>();
        var published = new List<string>();
        foreach (var request in requests)
        {
            Collect(request, process, values, published);
        }

        var unpublished = values.Select(value => value.Without(published)).OfType<SoughtValue>();
        var duplicates = unpublished.GroupBy(value => string.Join("\n", value.Texts.Prepend(value.Name)));
        return [.. duplicates.Select(same => same.FirstOrDefault(value => value.IsSecret) ?? same.First())];
    }

    /// <summary>A record would print its texts.</summary>
    public override string ToString() => Name;

    private static void Collect(EnvRequest request, Func<string, string?> process, List<SoughtValue> values, List<string> published)
    {
        var report = request.ReadReport();

        // The plain parts of a value are too often ordinary words.
        var declared = report.Variables.Concat(report.Parts.Where(part => part.IsSecret));
        var variables = declared.GroupBy(variable => variable.Name).ToDictionary(same => same.Key, same => same.First());
        var files = request.ReadFiles(variables.Values, process);
        var source = request.CreateSource(report, EnvEntry.Probe(process, variables.Values.SelectMany(SpellingsOf)), files, _ => { });
        var hasServerSchema = !request.IsInferred && variables.Values.Any(variable => !variable.IsClient);
        foreach (var name in variables.Keys.Union(files.Names))
        {
            variables.TryGetValue(name, out var variable);
            var value = variable is { IsSecret: true } or { IsClient: true } ? variable.ReadFrom(source).Value : files.Resolve(name);
            var text = TextOrDefault(value, variable);
            var isClient = variable?.IsClient ?? name.StartsWith(request.Settings.Prefix, StringComparison.Ordinal);
            if (isClient)
            {
                published.Add(text);
                continue;
            }

            if (text.Length == 0)
            {
                continue;
            }

            var isSecret = SecretPolicy.IsSecretInScan(name, text, variable, request.IsInferred);
            if (isSecret || SecretPolicy.IsSoughtThoughNoSecret(name, text, variable, hasServerSchema))
            {
                values.Add(new SoughtValue(name, [.. SecretPolicy.SearchablePartsOf(text)], isSecret, request.PlaceOf(value, variable)));
            }
        }
    }

    private static string[] SpellingsOf(Variable variable) =>
        [variable.Name, variable.Key, variable.Key.ToUpperInvariant(), variable.Name + EnvEntry.FileSuffix];

    private static string TextOrDefault(DotenvValue? value, Variable? variable)
    {
        if (value is { Text.Length: > 0 })
        {
            return value.Text;
        }

        return variable?.Default ?? "";
    }

    /// <summary>Null if nothing is left to search for or to warn of.</summary>
    private SoughtValue? Without(List<string> published)
    {
        // A secret that cannot be searched for stays, to be reported.
        if (Texts.Count == 0)
        {
            return IsSecret ? this : null;
        }

        var unpublished = Texts.Where(text => !published.Exists(client => client.Contains(text))).ToList();
        return unpublished.Count > 0 ? this with { Texts = unpublished } : null;
    }
}
