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
        var rules = findings
            .Select(finding => finding.Rule)
            .DistinctBy(rule => rule.Id)
            .Select(rule => new
            {
                rule.Id,
                ShortDescription = new { Text = rule.Title },
                HelpUri = rule.HelpLink,
            });
        var results = findings.Select(finding => new
        {
            RuleId = finding.Rule.Id,
            Level = finding.IsError ? "error" : "warning",
            Message = new { Text = finding.Message },
            Locations = Path.IsPathRooted(finding.Place.File) ? new[] { new { PhysicalLocation = Locate(finding.Place, checkout) } } : null,
        });
        var log = new Dictionary<string, object>
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new[]
            {
                new
                {
                    Tool = new
                    {
                        Driver = new
                        {
                            Name = "IocLink",
                            Tool.Version,
                            Rules = rules,
                        },
                    },
                    Results = results,
                },
            },
        };
        return JsonSerializer.Serialize(log, Json);
    }

    private static object Locate(Place place, Checkout checkout) =>
        new
        {
            ArtifactLocation = new
            {
                Uri = checkout.Relative(place.File) is { } path
                    ? string.Join('/', path.Split('/').Select(Uri.EscapeDataString))
                    : new Uri(place.File).AbsoluteUri,
            },
            Region = place.Line > 0 ? new { StartLine = place.Line, StartColumn = Math.Max(place.Column, 1) } : null,
        };
}
