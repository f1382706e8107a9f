using System.Collections.Generic;

namespace IocLink.Generated;

/// <summary>The secrets that have been seen so far, to be kept out of messages.</summary>
public sealed class EnvSecrets
{
    private readonly HashSet<string> _texts = [];

    public void Add(string? secret) => _texts.UnionWith(SecretPolicy.TextsToScrub(secret));

    /// <summary>Masks the secrets in text that the user's code wrote.</summary>
    public string Scrub(string message) => SecretPolicy.Scrub(message, _texts);
}
