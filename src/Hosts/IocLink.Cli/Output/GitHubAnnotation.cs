using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Output;

/// <summary>A finding as a workflow command of GitHub Actions.</summary>
internal static class GitHubAnnotation
{
    public static string Of(Finding finding, Checkout checkout)
    {
        var (file, line, column) = finding.Place;
        List<string> properties = [$"file={EscapeProperty(checkout.Relative(file) ?? file)}"];
        if (line > 0)
        {
            properties.Add($"line={line}");
        }

        if (column > 0)
        {
            properties.Add($"col={column}");
        }

        properties.Add($"title={EscapeProperty(finding.Rule.Id)}");
        return $"::{finding.SeverityName} {string.Join(',', properties)}::{EscapeText(finding.Message)}";
    }

    private static string EscapeText(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string EscapeProperty(string text) => EscapeText(text).Replace(":", "%3A").Replace(",", "%2C");
}
