namespace IocLink.Core.Diagnostics;

/// <summary>A finding after which the current step cannot go on. Hosts report it like any other.</summary>
public sealed class FindingException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding { get; } = finding;

    /// <summary>Turns any failure into something that can be reported without a stack trace.</summary>
    public static Finding Explain(Exception exception, Place place) => exception switch
    {
        FindingException known => known.Finding,
        IOException or UnauthorizedAccessException => Rules.FileAccess.At(
            place, $"{exception.Message} Check that the file exists, is accessible and is not in use, then try again."),
        _ => Rules.InternalError.At(
            place, $"IocLink failed with {exception.GetType().Name}: {exception.Message} Clean and build again; if it persists, report it."),
    };
}
