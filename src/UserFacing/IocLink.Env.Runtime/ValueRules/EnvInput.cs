namespace IocLink.Generated;

/// <summary>What is known of one variable before it is parsed.</summary>
public sealed class EnvInput(string? text)
{
    /// <summary>Neither read nor checked: it is left for start-up, or its fault is reported elsewhere.</summary>
    public static EnvInput Unknown { get; } = new(null);

    /// <summary>Null if the variable is unset.</summary>
    public string? Text { get; } = text;

    /// <summary>Where the text, or the problem, comes from.</summary>
    public DotenvValue? Value { get; set; }

    /// <summary>For a variable that has no text of its own, and can be set in parts: what is set below its name.</summary>
    public EnvSource? Parts { get; set; }

    /// <summary>Why it has no text, although it is set.</summary>
    public string? Problem { get; set; }

    /// <summary>Whether a reference brought a secret into the text.</summary>
    public bool HoldsSecret { get; set; }

    /// <summary>Whether the build has checked it already.</summary>
    public bool IsCompiledIn { get; set; }
}
