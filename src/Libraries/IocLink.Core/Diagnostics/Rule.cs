namespace IocLink.Core.Diagnostics;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>One kind of finding. Its id is public surface, and is never reused.</summary>
public sealed record Rule(string Id, Severity Severity, string Title)
{
    private const string Manual = "https://github.com/ioclink/ioclink/blob/main/docs/diagnostics.md";

    /// <summary>Null for what the compiler or MSBuild reported, which the tool passes on.</summary>
    public string? HelpLink => Id.StartsWith("IOC", StringComparison.Ordinal) ? $"{Manual}#{Id.ToLowerInvariant()}" : null;

    public Finding At(Place place, string message) => new(this, Severity, place, message);
}
