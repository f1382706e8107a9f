namespace IocLink.Generated;

/// <summary>What is known of one variable before it is parsed.</summary>
public sealed class EnvInput(string? text)
{
    /// <summary>Neither read nor checked: it is left for start-up, or its fault is reported elsewhere.</summary>
    public static EnvInput Unknown { get; } = new(null);

    /// <summary>Null if the variable is unset.</summary>
    public string? Text { get; } = text;

    /// <summary>Whether a reference brought a secret into the text.</summary>
    public bool HoldsSecret { get; set; }

    /// <summary>Whether the build has checked it already.</summary>
    public bool IsCompiledIn { get; set; }
}
