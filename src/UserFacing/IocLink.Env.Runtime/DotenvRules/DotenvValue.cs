namespace IocLink.Generated;

/// <summary>What a variable that is set comes to: its text, or the fault that keeps it from having one.</summary>
public sealed class DotenvValue(string text, DotenvAssignment? origin)
{
    public string Text { get; } = text;

    /// <summary>Null if the value comes from the process.</summary>
    public DotenvAssignment? Origin { get; } = origin;

    public DotenvFault? Fault { get; set; }

    /// <summary>A secret whose text a reference brought into this value.</summary>
    public string? HeldSecret { get; set; }
}
