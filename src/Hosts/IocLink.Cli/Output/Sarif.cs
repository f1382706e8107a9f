using System.Text.Json;
using System.Text.Json.Serialization;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Output;

/// <summary>Findings as a SARIF 2.1.0 log, in the form that GitHub's code scanning accepts.</summary>
internal static class Sarif
{
    private static readonly JsonSerializerOptions Json = new(FindingOutput.Json)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <param name="findings">The results.</param>
    /// <param name="checkout">What their places are relative to.</param>
    /// <param name="subject">The solution or project. A finding without a file in the repository is shown there.</param>
    public static string Of(IReadOnlyList<Finding> findings, Checkout checkout, string subject)
    {
        var rules = findings.Select(finding => finding.Rule).DistinctBy(rule => rule.Id);
        var driver = new
        {
            Name = "IocLink",
            Tool.Version,
            InformationUri = ProjectAddress.Repository,
            Rules = rules.Select(DescriptorOf),
        };
        var fallback = checkout.Relative(subject) ?? Path.GetFileName(subject);
        var run = new
        {
            Tool = new { Driver = driver },
            ColumnKind = "utf16CodeUnits",
            Results = findings.Select(finding => ResultOf(finding, checkout, fallback)),
        };
        var log = new Dictionary<string, object>
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new[] { run },
        };
        return JsonSerializer.Serialize(log, Json);
    }

    private static object DescriptorOf(Rule rule) =>
        new
        {
            rule.Id,
            ShortDescription = new { Text = Escape(rule.Title) },
            HelpUri = rule.HelpLink,
        };

    private static object ResultOf(Finding finding, Checkout checkout, string fallback)
    {
        var place = new Place(fallback);
        var message = finding.Message;
        if (checkout.Relative(finding.Place.File) is { } path)
        {
            place = finding.Place with { File = path };
        }
        else if (Path.IsPathRooted(finding.Place.File))
        {
            message = $"{finding.Place}: {message}";
        }

        return new
        {
            RuleId = finding.Rule.Id,
            Level = finding.SeverityName,
            Message = new { Text = Escape(message) },
            Locations = new[] { LocationOf(place) },
        };
    }

    private static object LocationOf(Place place)
    {
        var artifact = new { Uri = string.Join('/', place.File.Split('/').Select(Uri.EscapeDataString)) };
        var region = new { StartLine = Math.Max(place.Line, 1), StartColumn = Math.Max(place.Column, 1) };
        return new { PhysicalLocation = new { ArtifactLocation = artifact, Region = region } };
    }

    // A single brace would start a placeholder (section 3.11.5).
    private static string Escape(string text) => text.Replace("{", "{{").Replace("}", "}}");
}
