using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Scenarios.Support;

/// <summary>The errors and warnings that an editor shows.</summary>
internal static class Editor
{
    public static async Task<string[]> DiagnosticsAsync(Project project)
    {
        var analyzers = project.AnalyzerReferences.SelectMany(reference => reference.GetAnalyzers(project.Language));
        var compilation = await project.GetCompilationAsync();
        var diagnostics = await compilation.WithAnalyzers([.. analyzers], project.AnalyzerOptions).GetAllDiagnosticsAsync();
        return
        [
            .. diagnostics
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => $"{project.Name}: {diagnostic}"),
        ];
    }

    public static async Task<string[]> DiagnosticsAsync(IEnumerable<Project> projects)
    {
        var diagnostics = await Task.WhenAll(projects.Select(DiagnosticsAsync));
        return [.. diagnostics.SelectMany(found => found)];
    }
}
