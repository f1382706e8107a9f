using IocLink.Checking.Symbols;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace IocLink.Checking.Completing;

/// <summary>Rewrites a declaration so that it means the same in any project: with no usings, symbols or settings of its own.</summary>
internal sealed class PortableRewriter(SemanticModel model, CodeNeeds needs) : CSharpSyntaxRewriter
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    // Words that are written as names, and stand for no symbol or for one that has no other name.
    private static readonly HashSet<string> Keywords = ["var", "dynamic", "nint", "nuint", "notnull", "unmanaged", "_"];

    /// <summary>Whether annotations are on where the code so far ends. A generated file starts with them off.</summary>
    public bool IsNullable { get; private set; }

    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        if (node is not MemberDeclarationSyntax member)
        {
            return node is ExpressionSyntax expression ? WithOverflowRule(expression, base.Visit(expression)!) : base.Visit(node);
        }

        var header = NullableDirectiveFor(member) + DocMarkerFor(member);
        return base.Visit(member)!.WithLeadingTrivia(SyntaxFactory.ParseLeadingTrivia(header));
    }

    public override SyntaxToken VisitToken(SyntaxToken token) => token.WithoutTrivia();

    public override SyntaxNode? VisitIdentifierName(IdentifierNameSyntax node) => Qualify(node, base.VisitIdentifierName(node)!);

    public override SyntaxNode? VisitGenericName(GenericNameSyntax node) => Qualify(node, base.VisitGenericName(node)!);

    // The plugin may know the assembly by no alias, or by another.
    public override SyntaxNode? VisitAliasQualifiedName(AliasQualifiedNameSyntax node) =>
        model.GetSymbolInfo(node).Symbol is INamespaceSymbol space
            ? SyntaxFactory.ParseName(space.ToDisplayString(Qualified))
            : base.VisitAliasQualifiedName(node);

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node)
    {
        if (model.GetConstantValue(node).Value is string nameofText)
        {
            return SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(nameofText));
        }

        if (model.GetOperation(node) is not IInvocationOperation call)
        {
            return base.VisitInvocationExpression(node);
        }

        var arguments = ((ArgumentListSyntax)Visit(node.ArgumentList)!).AddArguments([.. QuotedArguments(call)]);
        if (ExtensionReceiverOf(node, call) is not { } access)
        {
            return SyntaxFactory.InvocationExpression((ExpressionSyntax)Visit(node.Expression)!, arguments);
        }

        // As a static call, so that no extension of the plugin's own can take its place.
        needs.Note(call.TargetMethod);
        var typeArguments = access.Name is GenericNameSyntax generic
            ? Visit(generic.TypeArgumentList)!.NormalizeWhitespace().ToString()
            : "";
        var method = SyntaxFactory.ParseExpression($"{QualifierOf(call.TargetMethod)}{access.Name.Identifier.Text}{typeArguments}");
        var receiver = SyntaxFactory.Argument((ExpressionSyntax)Visit(access.Expression)!);
        return SyntaxFactory.InvocationExpression(method, arguments.WithArguments(arguments.Arguments.Insert(0, receiver)));
    }

    // The colon of global:: would start the format.
    public override SyntaxNode? VisitInterpolation(InterpolationSyntax node)
    {
        var visited = (InterpolationSyntax)base.VisitInterpolation(node)!;
        return visited.WithExpression(SyntaxFactory.ParenthesizedExpression(visited.Expression));
    }

    public override SyntaxNode? VisitQueryExpression(QueryExpressionSyntax node)
    {
        needs.NoteUnportable(node.FromClause);
        return base.VisitQueryExpression(node);
    }

    // The compiler quotes an argument as it is written, which is about to change.
    private static IEnumerable<ArgumentSyntax> QuotedArguments(IInvocationOperation call)
    {
        foreach (var argument in call.Arguments.Where(argument => argument.ArgumentKind == ArgumentKind.DefaultValue))
        {
            if (argument.Parameter!.Has("CallerArgumentExpression") && argument.Value.ConstantValue.Value is string text)
            {
                var literal = SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(text));
                yield return SyntaxFactory.Argument(literal).WithNameColon(SyntaxFactory.NameColon("@" + argument.Parameter!.Name));
            }
        }
    }

    private static bool IsLabel(SimpleNameSyntax name) =>
        name.Parent switch
        {
            NameEqualsSyntax or NameColonSyntax or GotoStatementSyntax => true,
            AliasQualifiedNameSyntax aliased => aliased.Alias == name,
            _ => false,
        };

    private static bool HasQualifier(SimpleNameSyntax name) =>
        name.Parent switch
        {
            QualifiedNameSyntax qualified => qualified.Right == name,
            MemberAccessExpressionSyntax access => access.Name == name,
            _ => name.Parent is MemberBindingExpressionSyntax or AliasQualifiedNameSyntax,
        };

    private static string QualifierOf(ISymbol symbol)
    {
        if (symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true })
        {
            return "global::";
        }

        return symbol.ContainingSymbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) + ".";
    }

    /// <summary>The <c>a.M</c> of a call <c>a.M()</c> of an extension method, if it can be written as <c>C.M(a)</c>.</summary>
    private MemberAccessExpressionSyntax? ExtensionReceiverOf(InvocationExpressionSyntax node, IInvocationOperation call)
    {
        var isReduced = model.GetSymbolInfo(node).Symbol is IMethodSymbol { ReducedFrom: not null };
        var isConditional = node.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.WhenNotNull.SpanStart == node.SpanStart;
        if (!isReduced || isConditional || call.TargetMethod.Parameters[0].RefKind == RefKind.Ref)
        {
            return null;
        }

        return node.Expression as MemberAccessExpressionSyntax;
    }

    // The plugin may have another CheckForOverflowUnderflow than the motherboard.
    private SyntaxNode WithOverflowRule(ExpressionSyntax original, SyntaxNode visited)
    {
        if (
            original
            is not (
                BinaryExpressionSyntax
                or CastExpressionSyntax
                or PrefixUnaryExpressionSyntax
                or PostfixUnaryExpressionSyntax
                or AssignmentExpressionSyntax
            )
        )
        {
            return visited;
        }

        var operation = model.GetOperation(original);
        if (operation is ICompoundAssignmentOperation { IsChecked: true } or IIncrementOrDecrementOperation { IsChecked: true })
        {
            needs.NoteUnportable(original);
        }

        if (operation is not { ConstantValue.HasValue: false, Type.IsValueType: true } || IsChecked(operation) is not { } isChecked)
        {
            return visited;
        }

        return SyntaxFactory.CheckedExpression(
            isChecked ? SyntaxKind.CheckedExpression : SyntaxKind.UncheckedExpression,
            (ExpressionSyntax)visited
        );
    }

    /// <summary>Null for an operation that cannot overflow.</summary>
    private static bool? IsChecked(IOperation operation) =>
        operation switch
        {
            IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply
            } binary => binary.IsChecked,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } unary => unary.IsChecked,
            IConversionOperation conversion => conversion.IsChecked,
            _ => null,
        };

    private SyntaxNode Qualify(SimpleNameSyntax original, SyntaxNode visited)
    {
        if (IsLabel(original) || Keywords.Contains(original.Identifier.Text))
        {
            return visited;
        }

        var info = model.GetSymbolInfo(original);
        if ((info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is not { } symbol)
        {
            needs.NoteUnknown(original.Identifier.Text);
            return visited;
        }

        needs.Note(symbol);
        if (symbol is IMethodSymbol { ReducedFrom: not null } or { ContainingType.IsExtension: true })
        {
            needs.NoteUnportable(original);
        }

        if (HasQualifier(original))
        {
            return visited;
        }

        var name = QualifiedName(original, symbol, (SimpleNameSyntax)visited);
        return name is null ? visited : SyntaxFactory.ParseTypeName(name);
    }

    private string? QualifiedName(SimpleNameSyntax original, ISymbol symbol, SimpleNameSyntax visited)
    {
        if (model.GetAliasInfo(original) is { } alias)
        {
            return alias.Target.ToDisplayString(Qualified);
        }

        return symbol switch
        {
            INamespaceSymbol => symbol.ToDisplayString(Qualified),
            INamedTypeSymbol => QualifierOf(symbol) + visited.NormalizeWhitespace(),
            IMethodSymbol { MethodKind: MethodKind.Constructor } attribute => attribute.ContainingType.ToDisplayString(Qualified),
            { IsStatic: true } when !needs.IsOwn(symbol) => QualifierOf(symbol) + visited.NormalizeWhitespace(),
            _ => null,
        };
    }

    private string NullableDirectiveFor(MemberDeclarationSyntax member)
    {
        var isNullable = model.GetNullableContext(member.SpanStart).AnnotationsEnabled();
        if (isNullable == IsNullable)
        {
            return "";
        }

        IsNullable = isNullable;
        return isNullable ? "#nullable enable\n" : "#nullable disable\n";
    }

    // Whether or not there is a doc comment, so that editing one leaves the contract as it is.
    private string DocMarkerFor(MemberDeclarationSyntax member)
    {
        SyntaxNode declaration = member is BaseFieldDeclarationSyntax field ? field.Declaration.Variables[0] : member;
        var id = model.GetDeclaredSymbol(declaration)?.GetDocumentationCommentId();
        return id is null ? "" : $"{CompleteType.DocMarker}{id}\n";
    }
}
