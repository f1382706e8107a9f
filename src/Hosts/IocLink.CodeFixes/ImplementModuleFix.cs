using System.Collections.Immutable;
using System.Composition;
using IocLink.Analyzers.Plugins;
using IocLink.Checking;
using IocLink.CodeFixes.Copying;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace IocLink.CodeFixes;

/// <summary>"Implement @plugin1": writes every type and member that the plugin lacks.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ImplementModuleFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Rules.MissingType.Id, Rules.MissingMember.Id];

    /// <summary>None: one use already fixes all, and <c>dotnet format</c> must not fill a plugin with stubs.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        foreach (var diagnostics in context.Diagnostics.GroupBy(diagnostic => diagnostic.Properties[PluginAnalyzer.ModuleProperty]))
        {
            var action = Fixes.Action($"Implement {diagnostics.Key}", cancellation =>
                ImplementAsync(project, diagnostics.First(), cancellation)
            );
            context.RegisterCodeFix(action, diagnostics);
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> ImplementAsync(Project project, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var mismatches = await Fixes.MismatchesAsync(project, diagnostic, cancellation).ConfigureAwait(false);
        var missing = mismatches.Where(mismatch => mismatch.Found is null).ToList();
        var code = new MissingCode(project);
        foreach (var type in missing.Where(mismatch => mismatch.Owner is null))
        {
            code.AddType((INamedTypeSymbol)type.Declared);
        }

        var members = missing.Where(mismatch => mismatch.Owner is not null);
        foreach (var ofOneType in members.GroupBy<Mismatch, INamedTypeSymbol>(mismatch => mismatch.Owner!, SymbolEqualityComparer.Default))
        {
            code.AddMembers(ofOneType.Key, ofOneType, cancellation);
        }

        var written = await code.WriteAsync(cancellation).ConfigureAwait(false);
        var newIds = missing.Select(mismatch => mismatch.Declared.GetDocumentationCommentId()).ToImmutableHashSet();
        var complete = await AttributeCopier.CopyAsync(written, lost => IsNew(lost.Declared, newIds), cancellation).ConfigureAwait(false);
        return complete.Solution;
    }

    private static bool IsNew(ISymbol? declared, ImmutableHashSet<string?> newIds) =>
        declared is not null && (newIds.Contains(declared.GetDocumentationCommentId()) || IsNew(declared.ContainingType, newIds));
}
