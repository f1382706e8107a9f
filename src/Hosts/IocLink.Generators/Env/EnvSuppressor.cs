using System.Collections.Immutable;
using IocLink.Analyzers;
using IocLink.Env.Building;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Generators.Env;

/// <summary>
/// Silences warnings that are wrong for constants which differ from build to build, and for types that each project has a copy of.
/// </summary>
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
        var requests = context.Options.AdditionalFiles.Read(EnvRequest.FileName);
        var schemas = requests.SelectMany(text => SchemaSettings.Parse(text).Files).ToList();
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (IsWrong(diagnostic, context, schemas))
            {
                var descriptor = SupportedSuppressions.First(suppression => suppression.SuppressedDiagnosticId == diagnostic.Id);
                context.ReportSuppression(Suppression.Create(descriptor, diagnostic));
            }
        }
    }

    private static bool IsWrong(Diagnostic diagnostic, SuppressionAnalysisContext context, List<string> schemas)
    {
        if (diagnostic.Location.SourceTree is not { } tree)
        {
            return false;
        }

        var node = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        return diagnostic.Id switch
        {
            TypeConflict => OurSymbolsIn(node, context, schemas).Any(),
            NotTrimSafe => IsOurs(tree, schemas) && node.FirstAncestorOrSelf<AttributeSyntax>() is not null,
            _ => Conditions(node).SelectMany(condition => OurSymbolsIn(condition, context, schemas)).Any(IsConstantOfClass),
        };
    }

    private static bool IsConstantOfClass(ISymbol symbol) =>
        symbol is IFieldSymbol { IsConst: true, ContainingType.TypeKind: TypeKind.Class };

    private static IEnumerable<ISymbol> OurSymbolsIn(SyntaxNode scope, SuppressionAnalysisContext context, List<string> schemas)
    {
        foreach (var name in scope.DescendantNodesAndSelf().OfType<SimpleNameSyntax>())
        {
            var symbol = context.GetSemanticModel(scope.SyntaxTree).GetSymbolInfo(name, context.CancellationToken).Symbol;
            if (symbol is not null && symbol.DeclaringSyntaxReferences.Any(reference => IsOurs(reference.SyntaxTree, schemas)))
            {
                yield return symbol;
            }
        }
    }

    private static bool IsOurs(SyntaxTree tree, List<string> schemas)
    {
        if (schemas.Contains(tree.FilePath) || Path.GetFileName(tree.FilePath) == EnvClassWriter.FileName)
        {
            return true;
        }

        var folder = Path.GetDirectoryName(tree.FilePath) ?? "";
        return folder.Replace('\\', '/').EndsWith("/env/sources", StringComparison.Ordinal);
    }

    /// <summary>What decides whether a node is reached: the tests around it, and those before it, which may leave early.</summary>
    private static IEnumerable<SyntaxNode> Conditions(SyntaxNode node)
    {
        var body = node.AncestorsAndSelf().FirstOrDefault(IsBody) ?? node;
        var earlier = body.DescendantNodes().Where(other => other.SpanStart <= node.SpanStart);
        return earlier.Select(ConditionOf).OfType<SyntaxNode>();
    }

    // Top-level statements have the whole file as their body.
    private static bool IsBody(SyntaxNode node) => node is CompilationUnitSyntax or (MemberDeclarationSyntax and not GlobalStatementSyntax);

    private static ExpressionSyntax? ConditionOf(SyntaxNode node) =>
        node switch
        {
            IfStatementSyntax test => test.Condition,
            WhileStatementSyntax loop => loop.Condition,
            SwitchStatementSyntax choice => choice.Expression,
            WhenClauseSyntax clause => clause.Condition,
            IsPatternExpressionSyntax pattern => pattern.Expression,
            _ => null,
        };
}
