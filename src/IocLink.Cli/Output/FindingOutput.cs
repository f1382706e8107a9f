using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using IocLink.Diagnostics;

namespace IocLink.Cli.Output;

internal static class FindingOutput
{
    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web) { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>For a command that prints findings.</summary>
    public static Option<string> FormatOption() => FormatOption("text", "json");

    public static Option<string> FormatOption(params string[] formats) =>
        new Option<string>("--format") { Description = "How to print the result.", DefaultValueFactory = _ => formats[0] }.AcceptOnlyFromAmong(formats);

    /// <returns>The exit code. Warnings alone do not fail a run.</returns>
    public static int Write(TextWriter output, IReadOnlyList<Finding> findings, string? format)
    {
        var errors = findings.Count(finding => finding.IsError);
        if (format == "json")
        {
            output.WriteLine(JsonSerializer.Serialize(new { errors, warnings = findings.Count - errors, findings = findings.Select(ToJson) }, Json));
        }
        else
        {
            foreach (var finding in findings)
            {
                output.WriteLine(finding);
            }

            output.WriteLine($"{errors} error(s), {findings.Count - errors} warning(s).");
        }

        return errors > 0 ? Tool.HasFindings : Tool.Clean;
    }

    private static object ToJson(Finding finding) => new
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
