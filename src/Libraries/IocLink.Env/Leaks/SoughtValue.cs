using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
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
        var (values, published) = (new List<SoughtValue>(), new List<string>());
        foreach (var request in requests)
        {
            var variables = request.ReadReport().Variables.ToDictionary(variable => variable.Name);
            var files = request.ReadFiles(variables.Values, process);
            var hasServerSchema = !request.IsInferred && variables.Values.Any(variable => !variable.IsClient);
            foreach (var name in variables.Keys.Union(files.Names))
            {
                var (variable, value) = (variables.TryGetValue(name, out var known) ? known : null, files.Resolve(name));
                var text = value?.Text is { Length: > 0 } set ? set : variable?.Default ?? "";
                var looksSecret = variable?.IsHarmless != true && (VariableNames.LooksSecret(name) || EnvSecrets.PasswordsIn(text).Any());
                var isSecret = looksSecret || (variable?.IsSecret == true && !request.IsInferred);
                if (variable?.IsClient ?? name.StartsWith(request.Settings.Prefix, StringComparison.Ordinal))
                {
                    published.Add(text);
                }
                // Other tools' variables, and a platform's, are too often the name of the app or its commit.
                else if (text.Length > 0 && (isSecret || (variable is null ? !hasServerSchema : !variable.IsPreset)))
                {
                    var place =
                        value?.Origin is { } origin ? new Place(origin.File, origin.Line, 1)
                        : variable?.Place is { Line: > 0 } declared ? declared
                        : request.ProjectPlace;
                    values.Add(new SoughtValue(name, [.. Searchable.PartsOf(text)], isSecret, place));
                }
            }
        }

        bool IsPublished(string text) => published.Exists(client => client.Contains(text));
        return
        [
            .. values
                .Where(value => value.Texts.Count == 0 ? value.IsSecret : !value.Texts.All(IsPublished))
                .Select(value => value with { Texts = [.. value.Texts.Where(text => !IsPublished(text))] })
                .GroupBy(value => string.Join("\n", value.Texts.Prepend(value.Name)))
                .Select(same => same.OrderByDescending(value => value.IsSecret).First()),
        ];
    }

    /// <summary>A record would print its texts.</summary>
    public override string ToString() => Name;
}
