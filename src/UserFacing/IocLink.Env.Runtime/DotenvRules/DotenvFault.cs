namespace IocLink.Generated;

public enum DotenvFaultKind
{
    /// <summary>The file or mode cannot be used at all.</summary>
    File,
    Line,
    Quote,
    Reference,
}

/// <summary>Something wrong in a .env file. Its message never holds a part of a value, since that might be a secret.</summary>
public sealed class DotenvFault(DotenvFaultKind kind, string file, int line, string message)
{
    public DotenvFaultKind Kind { get; } = kind;

    public string File { get; } = file;

    public int Line { get; } = line;

    public string Message { get; } = message;

    /// <summary>The variable whose value is at fault, if any.</summary>
    public string? Variable { get; set; }

    /// <summary>The name that an undefined reference asks for. It may be a piece of a password.</summary>
    public string? Wanted { get; set; }

    /// <summary>More about the cause, to be shown only if the variable is no secret.</summary>
    public string? Detail { get; set; }
}
