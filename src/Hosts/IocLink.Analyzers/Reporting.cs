using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Analyzers;

/// <summary>Translates between the catalogue's terms and Roslyn's.</summary>
internal static class Reporting
{
    public static DiagnosticDescriptor ToDescriptor(this Rule rule)
    {
        // An error cannot be turned off, because the linker trusts a plugin that compiled. The first tag stops pragmas,
        // NoWarn, .editorconfig and suppressors. [SuppressMessage] ignores that one, and spares only what has the second.
        var isError = rule.Severity == Severity.Error;
        return new DiagnosticDescriptor(
            rule.Id,
            rule.Title,
            messageFormat: "{0}",
            category: "IocLink",
            isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            isEnabledByDefault: true,
            helpLinkUri: rule.HelpLink,
            customTags: isError ? [WellKnownDiagnosticTags.NotConfigurable, WellKnownDiagnosticTags.Compiler] : []
        );
    }

    public static Diagnostic At(this Rule rule, Location location, string message) =>
        Diagnostic.Create(rule.ToDescriptor(), location, message);

    public static Diagnostic ToDiagnostic(this Finding finding) =>
        Diagnostic.Create((finding.Rule with { Severity = finding.Severity }).ToDescriptor(), finding.Place.ToLocation(), TextOf(finding));

    // MSBuild takes only the first line of the compiler's message as the error, and leaves the others to the detailed log.
    private static string TextOf(Finding finding) => finding.Trace.Length == 0 ? finding.Message : $"{finding.Message}\n{finding.Trace}";

    public static Location ToLocation(this Place place)
    {
        var position = new LinePosition(Math.Max(place.Line - 1, 0), Math.Max(place.Column - 1, 0));
        return place.File.Length == 0 ? Location.None : Location.Create(place.File, default, new LinePositionSpan(position, position));
    }

    public static Place ToPlace(this Location location)
    {
        var span = location.GetMappedLineSpan();
        return new Place(span.Path ?? "", span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }
}
