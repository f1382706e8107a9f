using System;
using System.Collections.Generic;
using System.Linq;

namespace IocLink.Generated;

// One question for each caller. They differ in what they know, and in what a wrong answer costs.
public static partial class SecretPolicy
{
    /// <summary>For a schema's property. A number or a flag such as <c>MaxToken</c> holds no credential, whatever its name.</summary>
    public static bool LooksSecretInSchema(string name, bool isHarmless, bool canHoldCredential) =>
        !isHarmless && canHoldCredential && NameLooksSecret(name);

    /// <summary>The same by the wider guess, for a server's variable. A client's key or DSN is public by design.</summary>
    public static bool IsSuspectedInSchema(string name, bool isHarmless, bool canHoldCredential) =>
        !isHarmless && canHoldCredential && NameMayBeSecret(name);

    /// <summary>A client variable is public, so hiding it for its name would only make messages worse.</summary>
    public static bool IsMaskedBySchema(bool isSecret, bool isClient, bool looksSecret) => isSecret || (!isClient && looksSecret);

    /// <summary>For a project without a schema. Nobody has said which server variables are harmless.</summary>
    public static bool IsSecretWhenInferred(bool isClient) => !isClient;

    /// <summary>For a drafted schema. A person will check it, so a guess is enough.</summary>
    public static bool IsSecretInDraft(string name, bool isClient, IEnumerable<string> values) =>
        !isClient && (NameMayBeSecret(name) || values.Any(value => ValueMayBeSecret(name, value)));

    /// <summary>For <c>ioclink env print</c>. It has no schema, so it shows only what is plainly public.</summary>
    public static bool IsHiddenInPrint(string name, string clientPrefix) =>
        !name.StartsWith(clientPrefix, StringComparison.Ordinal) || NameLooksSecret(name);

    /// <summary>For the same command. A value that refers to a hidden one is masked too.</summary>
    public static string TextToPrint(DotenvValue? value, bool isHidden) => value is { HeldSecret: null } && !isHidden ? value.Text : Mask;

    /// <summary>For a build's listing, which goes into logs. Any doubt hides the value.</summary>
    public static bool IsHiddenInListing(IDeclaredVariable variable, DotenvValue value, bool holdsSecret)
    {
        if (variable.IsMasked || holdsSecret)
        {
            return true;
        }

        return value.Fault is not null || ValueMayBeSecret(value.Origin?.Name ?? "", value.Text);
    }

    /// <summary>For a fault in a .env file. Its detail quotes the value, and the variable may be in no schema.</summary>
    public static bool HidesFaultDetail(string name, bool isMasked) => isMasked || NameMayBeSecret(name);

    /// <summary>
    /// Whether a build follows the variable through references. Unlike in <see cref="IsTracedAtStartup"/> only a marked one counts:
    /// a hit fails the build, and an unmarked secret has a warning of its own.
    /// </summary>
    public static bool IsTracedInBuild(IDeclaredVariable variable) => variable.IsSecret;

    /// <summary>
    /// Whether the schema's author called it a secret, so that its text must be in no other variable. An inferred schema marks every
    /// server variable, and it is no mistake for a client variable to have the same text as one of those.
    /// </summary>
    public static bool IsDeclaredSecret(IDeclaredVariable variable, bool isInferred) => variable.IsSecret && !isInferred;

    /// <summary>Whether a value gives away a secret that the schema neither marks, hides nor disowns.</summary>
    public static bool HoldsUnmarkedSecret(IDeclaredVariable variable, string name, string text) =>
        variable switch
        {
            { IsHarmless: true } or { IsMasked: true } => false,
            { IsClient: true } => IsPrivateToken(text),
            { IsPreset: true } => HoldsPassword(text),
            _ => ValueMayBeSecret(name, text),
        };

    /// <summary>For the leak scan, in which a secret is never tolerated. The variable is null if no schema has it.</summary>
    public static bool IsSecretInScan(string name, string text, IDeclaredVariable? variable, bool isInferred)
    {
        if (variable is not null && IsDeclaredSecret(variable, isInferred))
        {
            return true;
        }

        if (variable is { IsHarmless: true })
        {
            return false;
        }

        return NameLooksSecret(name) || HoldsPassword(text);
    }

    /// <summary>
    /// Whether the leak scan seeks a server value that is no secret. Other tools' variables, and a platform's, are too often the name
    /// of the app or its commit, and ordinary words are in every program.
    /// </summary>
    public static bool IsSoughtThoughNoSecret(string name, string text, IDeclaredVariable? variable, bool hasServerSchema)
    {
        if (!NameMayBeSecret(name) && OrdinaryWords.Are(text))
        {
            return false;
        }

        if (variable is null)
        {
            return !hasServerSchema;
        }

        return !variable.IsPreset;
    }

    /// <summary>For a loader, which can read the whole process. The variable is null if no schema has it.</summary>
    public static bool IsSecretForLoader(string name, IDeclaredVariable? variable)
    {
        if (variable is not null)
        {
            return variable is { IsMasked: true, IsOnlySuspected: false, IsClient: false };
        }

        // The shell's PWD is a folder, whatever it sounds like.
        return name != "PWD" && NameLooksSecret(name);
    }

    /// <summary>For the validated values that a loader gets. They are kept on disk, so any doubt leaves one out.</summary>
    public static bool IsShownToLoader(IDeclaredVariable variable, string text, bool holdsSecret)
    {
        if (variable.IsSecret || variable.IsMasked || holdsSecret)
        {
            return false;
        }

        return !HoldsUnmarkedSecret(variable, "", text);
    }

    /// <summary>For an unforeseen failure, which people paste into reports. The variable is null if no schema has it.</summary>
    public static bool IsMaskedInFailure(string name, string text, IDeclaredVariable? variable)
    {
        var isMasked = variable?.IsMasked ?? NameMayBeSecret(name);
        return isMasked || ValueMayBeSecret(name, text);
    }

    private static bool HoldsPassword(string value) => PasswordsIn(value).Any();
}
