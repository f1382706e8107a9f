using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Output;

/// <summary>A finding as a workflow command of GitHub Actions.</summary>
internal static class GitHubAnnotation
{
    public static string Of(Finding finding, Checkout checkout)
    {
        var (file, line, column) = finding.Place;
        string?[] properties =
        [
            $"file={Property(checkout.Relative(file) ?? file)}",
            line > 0 ? $"line={line}" : null,
            column > 0 ? $"col={column}" : null,
            $"title={Property(finding.Rule.Id)}",
        ];
        return $"::{(finding.IsError ? "error" : "warning")} {string.Join(',', properties.OfType<string>())}::{Text(finding.Message)}";
    }

    private static string Text(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Text(text).Replace(":", "%3A").Replace(",", "%2C");
}
