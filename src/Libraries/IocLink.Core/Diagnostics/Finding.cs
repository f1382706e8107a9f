namespace IocLink.Core.Diagnostics;

public sealed record Finding(Rule Rule, Severity Severity, Place Place, string Message)
{
    /// <summary>For a failure of IocLink itself, the stack trace. It belongs in the detailed log, and holds no value.</summary>
    public string Trace { get; init; } = "";

    public bool IsError => Severity == Severity.Error;

    /// <summary>The severity as MSBuild, SARIF and GitHub all spell it.</summary>
    public string SeverityName => IsError ? "error" : "warning";

    public Finding AsError() => this with { Severity = Severity.Error };

    public Finding AsWarning() => this with { Severity = Severity.Warning };

    /// <summary>MSBuild's canonical form, which editors and CI systems recognise.</summary>
    public override string ToString() => $"{Place}: {SeverityName} {Rule.Id}: {Message}";
}
