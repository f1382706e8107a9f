using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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
            return base.Visit(node);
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

        return base.VisitInvocationExpression(node);
    }

    // The colon of global:: would start the format.
    public override SyntaxNode? VisitInterpolation(InterpolationSyntax node)
    {
        var visited = (InterpolationSyntax)base.VisitInterpolation(node)!;
        return visited.WithExpression(SyntaxFactory.ParenthesizedExpression(visited.Expression));
    }

    public override SyntaxNode? VisitQueryExpression(QueryExpressionSyntax node)
    {
        needs.Usings.Add("System.Linq");
        return base.VisitQueryExpression(node);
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
