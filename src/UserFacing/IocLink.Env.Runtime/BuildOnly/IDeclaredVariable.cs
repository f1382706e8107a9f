namespace IocLink.Generated;

/// <summary>What a schema says of a variable, as far as <see cref="SecretPolicy"/> needs it.</summary>
public interface IDeclaredVariable
{
    bool IsClient { get; }

    /// <summary>Whether it is marked [Secret].</summary>
    bool IsSecret { get; }

    /// <summary>Whether messages hide its value: it is a secret, or sounds like one.</summary>
    bool IsMasked { get; }

    /// <summary>Whether it is masked on a mere suspicion, which refuses nothing.</summary>
    bool IsOnlySuspected { get; }

    /// <summary>Whether it is marked [NotSecret].</summary>
    bool IsHarmless { get; }

    bool IsPreset { get; }
}
