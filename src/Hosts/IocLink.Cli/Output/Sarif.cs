using System.Text.Json;
using System.Text.Json.Serialization;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Output;

/// <summary>Findings as a SARIF 2.1.0 log.</summary>
internal static class Sarif
{
    private static readonly JsonSerializerOptions Json = new(FindingOutput.Json)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static string Of(IReadOnlyList<Finding> findings, Checkout checkout)
    {
        var rules = findings.Select(finding => finding.Rule).DistinctBy(rule => rule.Id);
        var driver = new
        {
            Name = "IocLink",
            Tool.Version,
            Rules = rules.Select(DescriptorOf),
        };
        var run = new { Tool = new { Driver = driver }, Results = findings.Select(finding => ResultOf(finding, checkout)) };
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
            ShortDescription = new { Text = rule.Title },
            HelpUri = rule.HelpLink,
        };

    private static object ResultOf(Finding finding, Checkout checkout) =>
        new
        {
            RuleId = finding.Rule.Id,
            Level = finding.SeverityName,
            Message = new { Text = finding.Message },
            Locations = LocationsOf(finding.Place, checkout),
        };

    private static object[]? LocationsOf(Place place, Checkout checkout)
    {
        if (!Path.IsPathRooted(place.File))
        {
            return null;
        }

        var artifact = new { Uri = UriOf(place.File, checkout) };
        var region = place.Line > 0 ? new { StartLine = place.Line, StartColumn = Math.Max(place.Column, 1) } : null;
        return [new { PhysicalLocation = new { ArtifactLocation = artifact, Region = region } }];
    }

    private static string UriOf(string file, Checkout checkout)
    {
        if (checkout.Relative(file) is { } path)
        {
            return string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
        }

        return new Uri(file).AbsoluteUri;
    }
}
