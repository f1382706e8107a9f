using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Output;

internal static class FindingOutput
{
    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>For a command that prints findings.</summary>
    public static Option<string> FormatOption() => FormatOption("text", "json");

    public static Option<string> FormatOption(params string[] formats) =>
        new Option<string>("--format")
        {
            Description = "How to print the result.",
            DefaultValueFactory = _ => formats[0],
        }.AcceptOnlyFromAmong(formats);

    /// <returns>The exit code. Warnings alone do not fail a run.</returns>
    public static int Write(TextWriter output, IReadOnlyList<Finding> findings, string? format)
    {
        var errors = findings.Count(finding => finding.IsError);
        var summary = $"{errors} error(s), {findings.Count - errors} warning(s).";
        var lines = format switch
        {
            "json" =>
            [
                JsonSerializer.Serialize(
                    new
                    {
                        errors,
                        warnings = findings.Count - errors,
                        findings = findings.Select(ToJson),
                    },
                    Json
                ),
            ],
            "sarif" => [Sarif.Of(findings, Checkout.Current())],
            "github" => findings.Select(finding => GitHubAnnotation.Of(finding, Checkout.Current())).Append(summary),
            _ => findings.Select(finding => ToText(finding, Colours.For(output))).Append(summary),
        };
        lines.ToList().ForEach(output.WriteLine);
        return errors > 0 ? Tool.HasFindings : Tool.Clean;
    }

    private static string ToText(Finding finding, Colours colours) =>
        $"{finding.Place}: {(finding.IsError ? colours.Red($"error {finding.Rule.Id}") : colours.Yellow($"warning {finding.Rule.Id}"))}: {finding.Message}";

    private static object ToJson(Finding finding) =>
        new
        {
            finding.Rule.Id,
            Severity = finding.IsError ? "error" : "warning",
            finding.Message,
            finding.Place.File,
            finding.Place.Line,
            finding.Place.Column,
            finding.Rule.HelpLink,
        };
}
