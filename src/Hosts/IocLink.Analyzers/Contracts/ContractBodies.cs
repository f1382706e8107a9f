using IocLink.Checking.Completing;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Contracts;

/// <summary>Tells real logic in an abstract file from the placeholders that C# syntax demands.</summary>
public static class ContractBodies
{
    public static string Message(SyntaxNode code, ModuleName module)
    {
        var cause = $"This code never runs: the file only declares {module}, and the linked plugin's code runs instead.";
        if (RecordOpenedBy(code) is { } record)
        {
            return $"{cause} With a member that is not data, each plugin must write {record.Identifier.ValueText} itself. "
                + "To avoid that, make this an extension member in the motherboard. Otherwise write '=> throw null!;' here.";
        }

        return code switch
        {
            AttributeListSyntax =>
                $"This attribute has no effect: the file only declares {module}. Move it to the plugin or the motherboard.",
            EqualsValueClauseSyntax => $"{cause} Set the value in the plugin, and remove it here.",
            _ => $"{cause} Move it to the plugin or the motherboard, and write '=> throw null!;' here.",
        };
    }

    public static IEnumerable<SyntaxNode> ThatNeverRun(SyntaxTree tree, AnalyzerConfigOptionsProvider options)
    {
        if (options.IsPluginSource(tree))
        {
            return [];
        }

        return tree.GetRoot().DescendantNodes(descendIntoChildren: node => !IsBody(node) && !IsGivenToPlugins(node)).Where(HasLogic);
    }

    // The plugins then lack the record, and the compiler stops at their first use of it before the checker can say why.
    private static RecordDeclarationSyntax? RecordOpenedBy(SyntaxNode code)
    {
        if (code is EqualsValueClauseSyntax || code.FirstAncestorOrSelf<MemberDeclarationSyntax>() is ConstructorDeclarationSyntax)
        {
            return null;
        }

        return code.FirstAncestorOrSelf<TypeDeclarationSyntax>() as RecordDeclarationSyntax;
    }

    private static bool IsGivenToPlugins(SyntaxNode node) => node.Parent is not TypeDeclarationSyntax && CompleteShape.IsComplete(node);

    private static bool IsBody(SyntaxNode node) => node is BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax;

    private static bool HasLogic(SyntaxNode node) =>
        node switch
        {
            AttributeListSyntax attributes => attributes.Parent is CompilationUnitSyntax,
            BlockSyntax body => !body.Statements.All(IsPlaceholder),
            ArrowExpressionClauseSyntax body => !IsPlaceholder(body.Expression),
            EqualsValueClauseSyntax clause => IsInitializer(clause) && !IsPlaceholder(clause.Value) && !IsPlainValue(clause.Value),
            _ => false,
        };

    // The values of constants, enum members and optional parameters are part of the contract.
    private static bool IsInitializer(EqualsValueClauseSyntax clause) =>
        clause.Parent is PropertyDeclarationSyntax
        || (clause.Parent?.Parent?.Parent is BaseFieldDeclarationSyntax field && !field.Modifiers.Any(SyntaxKind.ConstKeyword));

    private static bool IsPlainValue(ExpressionSyntax value) =>
        value
            is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax or PredefinedTypeSyntax }
                or PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax }
                or BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0, Initializer: null };

    private static bool IsPlaceholder(StatementSyntax statement) =>
        statement switch
        {
            ThrowStatementSyntax or EmptyStatementSyntax or YieldStatementSyntax { Expression: null } => true,
            ReturnStatementSyntax result => result.Expression is null || IsPlaceholder(result.Expression),
            ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment } => IsPlaceholder(assignment.Right),
            _ => false,
        };

    private static bool IsPlaceholder(ExpressionSyntax expression) =>
        expression switch
        {
            ThrowExpressionSyntax or LiteralExpressionSyntax or DefaultExpressionSyntax => true,
            CollectionExpressionSyntax collection => collection.Elements.Count == 0,
            PostfixUnaryExpressionSyntax postfix => postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression)
                && IsPlaceholder(postfix.Operand),
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText is "Empty" or "CompletedTask",
            _ => false,
        };
}
