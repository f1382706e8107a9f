namespace IocLink.Core.Diagnostics;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>One kind of finding. Its id is public surface, and is never reused.</summary>
public sealed record Rule(string Id, Severity Severity, string Title)
{
    /// <summary>Null for what the compiler or MSBuild reported, which the tool passes on, and if the manual has no address.</summary>
    public string? HelpLink => HelpLinkUnder(ProjectAddress.Files);

    public string? HelpLinkUnder(string? files) =>
        files is not null && Id.StartsWith("IOC", StringComparison.Ordinal) ? $"{files}docs/diagnostics.md#{Id.ToLowerInvariant()}" : null;

    public Finding At(Place place, string message) => new(this, Severity, place, message);
}
