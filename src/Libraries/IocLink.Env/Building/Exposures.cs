using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Checks the values that are compiled in or sent to clients for secrets.</summary>
internal sealed class Exposures
{
    private readonly EnvRequest _request;
    private readonly List<(string Name, string Part)> _secretParts = [];

    public Exposures(EnvRequest request, SchemaReport report, EnvSource source)
    {
        _request = request;
        foreach (var secret in report.WithParts.Where(variable => SecretPolicy.IsDeclaredSecret(variable, request.IsInferred)))
        {
            var parts = SecretPolicy.SearchablePartsOf(secret.ReadFrom(source).Text ?? "");
            _secretParts.AddRange(parts.Select(part => (secret.Name, part)));
        }
    }

    /// <summary>The secret that a value refers to, or repeats.</summary>
    public string? SecretHeldBy(DotenvValue? value) => value?.HeldSecret ?? SecretIn(value?.Text);

    /// <param name="variable">The variable, or the part of one.</param>
    /// <param name="value">Its text.</param>
    /// <param name="boundText">What its transform made of that.</param>
    public Finding? Check(Variable variable, DotenvValue? value, string? boundText)
    {
        var place = _request.PlaceOf(value, variable);
        if ((SecretHeldBy(value) ?? SecretIn(boundText)) is { } secret)
        {
            return Rules.SecretInPlainVariable.At(place, DescribeHeldSecret(variable, secret));
        }

        if (value is null || !SecretPolicy.HoldsUnmarkedSecret(variable, variable.Name, value.Text))
        {
            return null;
        }

        var message = variable.IsClient
            ? $"{variable.Name} holds a private key or token, and is sent to clients. Move it to a [ServerSchema] class as a [Secret]"
            : $"{variable.Name} holds a password or key, and is compiled in. Mark {variable.Member} [Secret]";
        return Rules.UnmarkedSecret.At(place, $"{message}, or [NotSecret] if it is not a secret.");
    }

    /// <summary>The secret whose value is a part of the text, other than by chance.</summary>
    private string? SecretIn(string? text) => _secretParts.Find(secret => text?.IndexOf(secret.Part, StringComparison.Ordinal) >= 0).Name;

    private string DescribeHeldSecret(Variable variable, string secret)
    {
        var held = _request.IsInferred ? $"the server variable {secret}" : $"the secret {secret}";
        if (variable.IsClient)
        {
            return $"{variable.Name} is sent to clients, but holds the value of {held}. Take that value out of it.";
        }

        var cause = $"{variable.Name} is compiled in, but holds the value of {held}.";
        return $"{cause} Mark {variable.Member} [Secret] too, or take that value out of it.";
    }
}
