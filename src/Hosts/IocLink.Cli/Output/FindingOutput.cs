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

    /// <param name="output">Where to print.</param>
    /// <param name="findings">What to print.</param>
    /// <param name="format">One of the command's formats.</param>
    /// <param name="subject">For SARIF, the solution or project that the command was run on.</param>
    /// <returns>The exit code. Warnings alone do not fail a run.</returns>
    public static int Write(TextWriter output, IReadOnlyList<Finding> findings, string? format, string subject = "")
    {
        var errors = findings.Count(finding => finding.IsError);
        var warnings = findings.Count - errors;
        switch (format)
        {
            case "json":
                output.WriteLine(
                    JsonSerializer.Serialize(
                        new
                        {
                            errors,
                            warnings,
                            findings = findings.Select(ToJson),
                        },
                        Json
                    )
                );
                break;
            case "sarif":
                output.WriteLine(Sarif.Of(findings, Checkout.Around(subject), subject));
                break;
            default:
                WriteEach(output, findings, format);
                output.WriteLine($"{errors} error(s), {warnings} warning(s).");
                break;
        }

        return errors > 0 ? Tool.HasFindings : Tool.Clean;
    }

    private static void WriteEach(TextWriter output, IReadOnlyList<Finding> findings, string? format)
    {
        foreach (var finding in findings)
        {
            if (format == "github")
            {
                output.WriteLine(GitHubAnnotation.Of(finding, Checkout.Current()));
            }
            else
            {
                output.WriteLine(ToText(finding, Colours.For(output)));
            }
        }
    }

    private static string ToText(Finding finding, Colours colours)
    {
        var label = $"{finding.SeverityName} {finding.Rule.Id}";
        var colouredLabel = finding.IsError ? colours.Red(label) : colours.Yellow(label);
        return $"{finding.Place}: {colouredLabel}: {finding.Message}";
    }

    private static object ToJson(Finding finding) =>
        new
        {
            finding.Rule.Id,
            Severity = finding.SeverityName,
            finding.Message,
            finding.Place.File,
            finding.Place.Line,
            finding.Place.Column,
            finding.Rule.HelpLink,
        };
}
