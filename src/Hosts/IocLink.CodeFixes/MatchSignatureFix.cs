using System.Collections.Immutable;
using System.Composition;
using IocLink.Analyzers.Plugins;
using IocLink.Checking.Symbols;
using IocLink.CodeFixes.Writing;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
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
        var project = context.Document.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            var mismatch = (await Fixes.MismatchesAsync(project, diagnostic, context.CancellationToken).ConfigureAwait(false))
                .Select(found => found.Mismatch)
                .FirstOrDefault(found =>
                    found.Found is not null
                    && found.Declared.GetDocumentationCommentId() == diagnostic.Properties[PluginAnalyzer.DeclaredProperty]
                );
            if (
                mismatch?.Found is { } member and not INamedTypeSymbol { DelegateInvokeMethod: null }
                && Fixes.WrittenDeclaration(member, project, context.CancellationToken) is var (document, node)
                && Replaceable(node) is { } old
            )
            {
                var title = $"Match the signature that {diagnostic.Properties[PluginAnalyzer.ModuleProperty]} declares";
                context.RegisterCodeFix(
                    Fixes.Action(title, cancellation => RepairAsync(document, old, member, mismatch.Declared, cancellation)),
                    diagnostic
                );
            }
        }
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
        var written = declared is IMethodSymbol ? MemberWriter.ExtensionMemberOf(declared) ?? declared : declared;
        var repaired = Fixes.ParseMember(
            MemberWriter.Write(written),
            written.ContainingType ?? (INamedTypeSymbol)written,
            document.Project
        );
        var own = found
            .GetAttributes()
            .Where(attribute => !CSharpText.IsKept(found, attribute))
            .Select(attribute => attribute.ApplicationSyntaxReference?.GetSyntax(cancellation))
            .OfType<AttributeSyntax>()
            .Select(attribute => SyntaxFactory.AttributeList([attribute]).WithTrailingTrivia(SyntaxFactory.ElasticLineFeed));
        repaired = WithBodyOf(WithParametersRenamed(old, found, declared, model), repaired).WithoutLeadingTrivia();
        repaired = repaired.WithAttributeLists([.. own, .. repaired.AttributeLists]).WithTriviaFrom(old);
        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return (await Fixes.TidyAsync(document.WithSyntaxRoot(root.ReplaceNode(old, repaired)), cancellation).ConfigureAwait(false))
            .Project
            .Solution;
    }

    // Parameters that only changed places keep their names, and so their meaning.
    private static MemberDeclarationSyntax WithParametersRenamed(
        MemberDeclarationSyntax old,
        ISymbol found,
        ISymbol declared,
        SemanticModel model
    )
    {
        if (declared is not IMethodSymbol { Parameters: var wanted })
        {
            return old;
        }

        return old.ReplaceNodes(old.DescendantNodes().OfType<IdentifierNameSyntax>(), (name, _) =>
            model.GetSymbolInfo(name).Symbol is IParameterSymbol parameter
            && SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, found)
            && parameter.Ordinal < wanted.Length
            && wanted.All(other => other.Name != parameter.Name)
                ? SyntaxFactory.ParseName(CSharpText.Name(wanted[parameter.Ordinal])).WithTriviaFrom(name)
                : name
        );
    }

    private static MemberDeclarationSyntax WithBodyOf(MemberDeclarationSyntax old, MemberDeclarationSyntax repaired) =>
        (old, repaired) switch
        {
            (BaseMethodDeclarationSyntax from, BaseMethodDeclarationSyntax { ExpressionBody: not null } to)
                when (from.Body ?? (SyntaxNode?)from.ExpressionBody) is not null => (
                to is ConstructorDeclarationSyntax constructor
                    ? constructor.WithInitializer((from as ConstructorDeclarationSyntax)?.Initializer)
                    : to
            )
                .WithBody(from.Body)
                .WithExpressionBody(from.ExpressionBody)
                .WithSemicolonToken(from.SemicolonToken)
                .AddModifiers([.. from.Modifiers.Where(modifier => modifier.IsKind(SyntaxKind.AsyncKeyword))]),
            (BasePropertyDeclarationSyntax from, BasePropertyDeclarationSyntax { AccessorList: not null } to) => WithAccessorsOf(from, to),
            (FieldDeclarationSyntax { Declaration.Variables: var variables }, FieldDeclarationSyntax to)
                when to.Declaration.Variables[0].Initializer is null => to.ReplaceNode(
                to.Declaration.Variables[0],
                to.Declaration.Variables[0].WithInitializer(variables[0].Initializer)
            ),
            _ => repaired,
        };

    private static BasePropertyDeclarationSyntax WithAccessorsOf(BasePropertyDeclarationSyntax from, BasePropertyDeclarationSyntax to)
    {
        var arrow = from.ChildNodes().OfType<ArrowExpressionClauseSyntax>().FirstOrDefault();
        var existing = from.AccessorList?.Accessors
            ??
            [
                SyntaxFactory
                    .AccessorDeclaration(SyntaxKind.GetAccessorDeclaration)
                    .WithExpressionBody(arrow)
                    .WithSemicolonToken(SyntaxFactory.Token(SyntaxKind.SemicolonToken)),
            ];
        static bool SameRole(AccessorDeclarationSyntax left, AccessorDeclarationSyntax right) =>
            left.IsKind(SyntaxKind.GetAccessorDeclaration) == right.IsKind(SyntaxKind.GetAccessorDeclaration);
        var accessors = to.AccessorList!.Accessors.Select(wanted =>
            existing.FirstOrDefault(own => SameRole(own, wanted)) is { } own
                ? wanted.WithBody(own.Body).WithExpressionBody(own.ExpressionBody).WithSemicolonToken(own.SemicolonToken)
                : wanted
        );
        var merged = to.WithAccessorList(
            to.AccessorList.WithAccessors([
                .. accessors,
                .. existing.Where(own => !to.AccessorList.Accessors.Any(wanted => SameRole(own, wanted))),
            ])
        );
        return (from, merged) is (PropertyDeclarationSyntax { Initializer: var initializer } before, PropertyDeclarationSyntax property)
            ? property.WithInitializer(initializer).WithSemicolonToken(initializer is null ? default : before.SemicolonToken)
            : merged;
    }
}
