using System.Collections.Immutable;
using IocLink.Analyzers;
using IocLink.Env.Building;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Generators.Env;

/// <summary>Silences warnings that are wrong for constants which differ from build to build, and for types that each project has a copy of.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EnvSuppressor : DiagnosticSuppressor
{
    private const string TypeConflict = "CS0436";
    private const string NotTrimSafe = "IL2026";
    private static readonly string[] AboutConstants = ["CS0162", "CS8519", "CS8520", "CS8793"];

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
    [
        .. AboutConstants.Select(id => new SuppressionDescriptor(
            "IOCS" + id,
            id,
            "The constant comes from the environment, and differs in another build."
        )),
        new("IOCS" + TypeConflict, TypeConflict, "Each project that shares a schema has its own copy of its types."),
        new("IOCS" + NotTrimSafe, NotTrimSafe, "The generated binder keeps what a schema's rules reflect on."),
    ];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var schemas = context
            .Options.AdditionalFiles.Read(EnvRequest.FileName)
            .SelectMany(text => SchemaSettings.Parse(text).Files)
            .ToList();
        bool IsOurs(SyntaxTree tree) =>
            schemas.Contains(tree.FilePath)
            || Path.GetFileName(tree.FilePath) == EnvClassWriter.FileName
            || Path.GetDirectoryName(tree.FilePath)?.Replace('\\', '/').EndsWith("/env/sources", StringComparison.Ordinal) == true;
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var node = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            bool Names(SyntaxNode scope, Func<ISymbol, bool> isKind) =>
                scope
                    .DescendantNodesAndSelf()
                    .OfType<SimpleNameSyntax>()
                    .Select(name => context.GetSemanticModel(tree).GetSymbolInfo(name, context.CancellationToken).Symbol)
                    .OfType<ISymbol>()
                    .Any(symbol => isKind(symbol) && symbol.DeclaringSyntaxReferences.Any(reference => IsOurs(reference.SyntaxTree)));
            var isWrong = diagnostic.Id switch
            {
                TypeConflict => Names(node, _ => true),
                NotTrimSafe => IsOurs(tree) && node.FirstAncestorOrSelf<AttributeSyntax>() is not null,
                _ => Conditions(node)
                    .Any(condition =>
                        Names(condition, symbol => symbol is IFieldSymbol { IsConst: true, ContainingType.TypeKind: TypeKind.Class })
                    ),
            };
            if (isWrong)
            {
                context.ReportSuppression(
                    Suppression.Create(
                        SupportedSuppressions.First(suppression => suppression.SuppressedDiagnosticId == diagnostic.Id),
                        diagnostic
                    )
                );
            }
        }
    }

    /// <summary>What decides whether a node is reached: the tests around it, and those before it, which may leave early.</summary>
    private static IEnumerable<SyntaxNode> Conditions(SyntaxNode node)
    {
        var body = node.AncestorsAndSelf()
            .FirstOrDefault(outer => outer is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax))
            ?? node;
        return body.DescendantNodes()
            .Where(other => other.SpanStart <= node.SpanStart)
            .Select(other =>
                (SyntaxNode?)(
                    other switch
                    {
                        IfStatementSyntax test => test.Condition,
                        WhileStatementSyntax loop => loop.Condition,
                        SwitchStatementSyntax choice => choice.Expression,
                        WhenClauseSyntax clause => clause.Condition,
                        IsPatternExpressionSyntax pattern => pattern.Expression,
                        _ => null,
                    }
                )
            )
            .OfType<SyntaxNode>();
    }
}
