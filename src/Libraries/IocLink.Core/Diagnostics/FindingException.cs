using System.Text;

namespace IocLink.Core.Diagnostics;

/// <summary>A finding after which the current step cannot go on. Hosts report it like any other.</summary>
public sealed class FindingException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding { get; } = finding;

    /// <summary>Turns any failure into a finding of one line.</summary>
    public static Finding Explain(Exception exception, Place place)
    {
        if (exception is FindingException known)
        {
            return known.Finding;
        }

        if (exception is IOException or UnauthorizedAccessException)
        {
            var advice = "Check that the file exists, is accessible and is not in use, then try again.";
            return Rules.FileAccess.At(place, $"{exception.Message} {advice}") with { Trace = TraceOf(exception) };
        }

        var cause = $"IocLink failed with {exception.GetType().Name}: {exception.Message.Replace("\r", "").Replace('\n', ' ')}";
        var failure = Rules.InternalError.At(place, $"{cause} Clean and build again; if it persists, report it.");
        return failure with { Trace = TraceOf(exception) };
    }

    // Only types and frames. An exception's message may quote a variable's value.
    private static string TraceOf(Exception exception)
    {
        var trace = new StringBuilder();
        for (var cause = exception; cause is not null; cause = cause.InnerException)
        {
            trace.Append(cause == exception ? "IocLink stack trace: " : "\nCaused by: ");
            trace.Append(cause.GetType().FullName).Append('\n').Append(cause.StackTrace);
        }

        return trace.ToString();
    }
}
