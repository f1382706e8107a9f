using System.Collections.Immutable;
using System.Composition;
using IocLink.Analyzers.Plugins;
using IocLink.Checking.Writing;
using IocLink.CodeFixes.Copying;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes;

/// <summary>Gives a member its declared signature, and keeps its body, comments and other attributes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class MatchSignatureFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [
        Rules.IncompatibleMember.Id,
        Rules.DifferentValue.Id,
        Rules.DifferentAttribute.Id,
        Rules.DifferentNullability.Id,
        Rules.DifferentName.Id,
    ];

    /// <summary>None: each change deserves a look, and <c>dotnet format</c> must not make it unasked.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        // One repair mends all that differs in a member, so it is offered once.
        foreach (var diagnostics in context.Diagnostics.GroupBy(diagnostic => diagnostic.Properties[PluginAnalyzer.DeclaredProperty]))
        {
            var action = await ActionForAsync(diagnostics.First(), context.Document.Project, context.CancellationToken)
                .ConfigureAwait(false);
            if (action is not null)
            {
                context.RegisterCodeFix(action, diagnostics);
            }
        }
    }

    private static async Task<CodeAction?> ActionForAsync(Diagnostic diagnostic, Project project, CancellationToken cancellation)
    {
        var mismatches = await Fixes.MismatchesAsync(project, diagnostic, cancellation).ConfigureAwait(false);
        var declaredId = diagnostic.Properties[PluginAnalyzer.DeclaredProperty];
        var mismatch = mismatches.FirstOrDefault(candidate =>
            candidate.Found is not null
            && candidate.Rule.Id == diagnostic.Id
            && candidate.Declared.GetDocumentationCommentId() == declaredId
        );
        if (mismatch?.Found is not { } found)
        {
            return null;
        }

        // Of types, only a delegate has a signature.
        if (found is INamedTypeSymbol { DelegateInvokeMethod: null })
        {
            return null;
        }

        if (Fixes.WrittenDeclaration(found, project, cancellation) is not { } declaration)
        {
            return null;
        }

        if (Replaceable(declaration.Node) is not { } old)
        {
            return null;
        }

        var title = $"Match the signature that {diagnostic.Properties[PluginAnalyzer.ModuleProperty]} declares";
        return Fixes.Action(title, token => RepairAsync(declaration.Document, old, found, mismatch.Declared, token));
    }

    private static MemberDeclarationSyntax? Replaceable(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: 1, Parent: MemberDeclarationSyntax field } } =>
                field,
            MemberDeclarationSyntax member and not BaseTypeDeclarationSyntax => member,
            _ => null,
        };

    private static async Task<Solution> RepairAsync(
        Document document,
        MemberDeclarationSyntax old,
        ISymbol found,
        ISymbol declared,
        CancellationToken cancellation
    )
    {
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var body = MemberBodies.RenameParameters(old, found, declared, model);
        var repaired = MemberBodies.Transfer(body, WriteDeclaration(declared, document.Project)).WithoutLeadingTrivia();
        repaired = new OwnAttributes(model, found).Transfer(old, repaired).WithTriviaFrom(old);

        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        var changed = document.WithSyntaxRoot(root.ReplaceNode(old, repaired));
        var tidied = await Fixes.TidyAsync(changed, cancellation).ConfigureAwait(false);
        var declaredId = declared.GetDocumentationCommentId();
        var complete = await AttributeCopier
            .CopyAsync(tidied.Project, lost => lost.Declared.GetDocumentationCommentId() == declaredId, cancellation)
            .ConfigureAwait(false);
        return complete.Solution;
    }

    private static MemberDeclarationSyntax WriteDeclaration(ISymbol declared, Project project)
    {
        if (declared is IMethodSymbol && MemberWriter.ExtensionMemberOf(declared) is { } extensionMember)
        {
            declared = extensionMember;
        }

        var owner = declared.ContainingType ?? (INamedTypeSymbol)declared;
        return Fixes.ParseMember(MemberWriter.Write(declared), owner, project);
    }
}
