using System.Collections.Immutable;
using System.Composition;
using IocLink.Analyzers.Plugins;
using IocLink.Checking;
using IocLink.CodeFixes.Copying;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace IocLink.CodeFixes;

/// <summary>Gives the plugin an attribute that only its declaration has, or has with other arguments.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class CopyAttributeFix : CodeFixProvider
{
    private const string Title = "Copy the declared attribute";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Rules.LostAuthorization.Id, Rules.LostAttribute.Id];

    /// <summary>Its own, since Roslyn's batch fixer drops edits that meet, as two attributes of one member do.</summary>
    public override FixAllProvider GetFixAllProvider() => new CopyAll();

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        var mismatches = await Fixes.MismatchesAsync(project, context.CancellationToken).ConfigureAwait(false);
        var fixable = context.Diagnostics.Where(diagnostic => CanCopy(diagnostic, mismatches, project, context.CancellationToken)).ToList();
        if (fixable.Count > 0)
        {
            context.RegisterCodeFix(Fixes.Action(Title, cancellation => CopyAsync(project, fixable, cancellation)), fixable);
        }
    }

    private static bool CanCopy(Diagnostic diagnostic, List<PluginMismatch> mismatches, Project project, CancellationToken cancellation)
    {
        var copy = mismatches.Find(found => KeyOf(found.Mismatch) == KeyOf(diagnostic))?.Mismatch.Copy;
        return copy is not null && AttributePlace.Of(copy.Site, project, cancellation) is not null;
    }

    private static (string? Declared, string? Advice) KeyOf(Mismatch mismatch) =>
        (mismatch.Declared.GetDocumentationCommentId(), mismatch.Advice);

    private static (string? Declared, string? Advice) KeyOf(Diagnostic diagnostic) =>
        (diagnostic.Properties[PluginAnalyzer.DeclaredProperty], diagnostic.Properties.GetValueOrDefault(PluginAnalyzer.CopyProperty));

    private static async Task<Solution> CopyAsync(Project project, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        var wanted = diagnostics.Select(KeyOf).ToImmutableHashSet();
        var changed = await AttributeCopier.CopyAsync(project, lost => wanted.Contains(KeyOf(lost)), cancellation).ConfigureAwait(false);
        return changed.Solution;
    }

    private sealed class CopyAll : FixAllProvider
    {
        public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
            Task.FromResult<CodeAction?>(Fixes.Action(Title, cancellation => CopyAllAsync(fixAllContext, cancellation)));

        private static async Task<Solution> CopyAllAsync(FixAllContext context, CancellationToken cancellation)
        {
            var solution = context.Solution;
            var projects = context.Scope == FixAllScope.Solution ? solution.Projects : [context.Project];
            foreach (var project in projects)
            {
                var diagnostics = await DiagnosticsAsync(context, project).ConfigureAwait(false);
                if (!diagnostics.IsEmpty)
                {
                    solution = await CopyAsync(solution.GetProject(project.Id)!, diagnostics, cancellation).ConfigureAwait(false);
                }
            }

            return solution;
        }

        private static Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(FixAllContext context, Project project) =>
            context is { Scope: FixAllScope.Document, Document: { } document }
                ? context.GetDocumentDiagnosticsAsync(document)
                : context.GetAllDiagnosticsAsync(project);
    }
}
