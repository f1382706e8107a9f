using System.Globalization;
using IocLink.Core.CodeWriting;
using IocLink.Generated;

namespace IocLink.Env.Drafting;

/// <summary>Guesses the type and the markers of each variable of a draft.</summary>
internal sealed class GuessedProperties
{
    private readonly DraftValues _values;
    private readonly HashSet<string> _secrets = [];

    // They sound secret, but a client variable has their value already.
    private readonly HashSet<string> _published = [];

    public GuessedProperties(DraftValues values, IReadOnlyList<string> names, Func<string, bool> isClient)
    {
        _values = values;
        foreach (var name in names.Where(name => SecretPolicy.IsSecretInDraft(name, isClient(name), values.Of(name))))
        {
            var holders = values.HoldersOf(name);
            var group = holders.Exists(holder => isClient(holder)) ? _published : _secrets;
            group.Add(name);
        }

        var wrappers = _secrets.SelectMany(values.HoldersOf).Where(holder => !values.HoldersOf(holder).Exists(other => isClient(other)));
        _secrets.UnionWith([.. wrappers]);
    }

    public string Write(string name, string member)
    {
        if (_values.IsBroken(name))
        {
            return $"// {name} is left out, because its value has a broken quote or reference.";
        }

        var isSecret = _secrets.Contains(name);
        var isPublished = !isSecret && _published.Contains(name);
        (bool IsSet, string Text)[] markers =
        [
            (isSecret, "Secret"),
            (isPublished, "NotSecret"),
            (VariableNames.OfMember(member) != name, $"EnvName({CSharpLiteral.Of(name)})"),
        ];
        var attributes = string.Join(", ", markers.Where(marker => marker.IsSet).Select(marker => marker.Text));
        var type = GuessType(_values.Of(name), isSecret);
        var declaration = _values.IsAlwaysSet(name) ? $"public required {type} {member}" : $"public {type}? {member}";
        var prefix = attributes.Length > 0 ? $"[{attributes}] " : "";
        var remark = isPublished ? " // Check this: a client variable has its value." : "";
        return $"{prefix}{declaration} {{ get; init; }}{remark}";
    }

    private static string GuessType(List<string> values, bool isSecret)
    {
        if (values.Count == 0)
        {
            return "string";
        }

        if (values.TrueForAll(IsUrl))
        {
            return "System.Uri";
        }

        if (isSecret)
        {
            return "string";
        }

        if (
            values.TrueForAll(text =>
                text.Equals("true", StringComparison.OrdinalIgnoreCase) || text.Equals("false", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            return "bool";
        }

        return values.TrueForAll(IsPlainInteger) ? "int" : "string";
    }

    // A list of addresses is no address, and neither is what a tool has yet to resolve.
    private static bool IsUrl(string text)
    {
        var isOneAddress = text.IndexOfAny([',', ' ', ';', '\n']) < 0 && !text.StartsWith("op://", StringComparison.Ordinal);
        return isOneAddress
            && Uri.TryCreate(text, UriKind.Absolute, out var url)
            && text.StartsWith(url.Scheme + "://", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>False for 007 or +1, which would not survive as a number.</summary>
    private static bool IsPlainInteger(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
        && number.ToString(CultureInfo.InvariantCulture) == text;
}
