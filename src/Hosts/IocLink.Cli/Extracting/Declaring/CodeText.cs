using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Cli.Extracting;

/// <summary>Copies parts of one declaration as the user wrote them, except where the motherboard would not understand.</summary>
/// <param name="writing">The file's settings and results.</param>
/// <param name="owner">What is declared.</param>
/// <param name="declaration">Its syntax.</param>
/// <param name="isMoved">Whether the plugin loses the original, so that nothing may be left out.</param>
internal sealed class CodeText(Writing writing, ISymbol owner, SyntaxNode declaration, bool isMoved = false) : CSharpSyntaxRewriter
{
    public SemanticModel Model { get; } = writing.ModelOf(declaration);

    public Names Names => field ??= new Names(writing, owner, Model);

    public static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia || IsDoc(trivia);

    public string Of(SyntaxNode? node) => node is null ? "" : Of([node]);

    /// <summary>Without what comes before the first part, such as the doc comment.</summary>
    public string Of(IEnumerable<SyntaxNodeOrToken> parts)
    {
        var visited = parts.Select(VisitPart).Where(part => part.RawKind != 0).ToList();
        var text = string.Concat(visited.Select(part => part.ToFullString()));
        return visited.Count == 0 ? "" : Unindent(text[visited[0].GetLeadingTrivia().ToFullString().Length..]);
    }

    /// <summary>All of the declaration, with its comments.</summary>
    public string Whole()
    {
        var span = MovedTypes.SpanOf(declaration);
        string Within(SyntaxTriviaList list) =>
            string.Concat(list.Where(trivia => span.Contains(trivia.FullSpan)).Select(trivia => VisitTrivia(trivia).ToFullString()));

        return Unindent(Within(declaration.GetLeadingTrivia()) + Visit(declaration) + Within(declaration.GetTrailingTrivia()));
    }

    /// <summary>The doc comment and the attributes, each on lines of its own.</summary>
    public IEnumerable<string> Preamble(bool withDocs = true)
    {
        var docs = declaration.GetLeadingTrivia().Where(trivia => withDocs && IsDoc(trivia)).Select(trivia => Unindent(Doc(trivia)));
        var attributes = declaration.ChildNodes().OfType<AttributeListSyntax>().Select(Of);
        return [.. docs.Concat(attributes).Where(text => text.Length > 0)];
    }

    public override SyntaxNode? Visit(SyntaxNode? node)
    {
        if (node is ExpressionSyntax expression && ValueInstead(expression) is { } value)
        {
            return SyntaxFactory.ParseExpression(value).WithTriviaFrom(WithVisitedTrivia(expression));
        }

        // An attribute that is left out would take the indent and the doc comment with it.
        var startsWithAttribute =
            node is ParameterSyntax { AttributeLists.Count: > 0 } or EnumMemberDeclarationSyntax { AttributeLists.Count: > 0 };
        return startsWithAttribute ? base.Visit(node)!.WithLeadingTrivia(VisitList(node!.GetLeadingTrivia())) : base.Visit(node);
    }

    public override SyntaxTrivia VisitTrivia(SyntaxTrivia trivia)
    {
        if (IsDoc(trivia))
        {
            return SyntaxFactory.DisabledText(Doc(trivia));
        }

        var isDropped = trivia.IsDirective || trivia.IsKind(SyntaxKind.DisabledTextTrivia) || (IsComment(trivia) && !isMoved);
        return isDropped ? default : trivia;
    }

    public override SyntaxNode? VisitIdentifierName(IdentifierNameSyntax node)
    {
        var visited = (IdentifierNameSyntax)base.VisitIdentifierName(node)!;
        return visited.WithIdentifier(Respell(node, visited.Identifier));
    }

    public override SyntaxNode? VisitGenericName(GenericNameSyntax node)
    {
        var visited = (GenericNameSyntax)base.VisitGenericName(node)!;
        return visited.WithIdentifier(Respell(node, visited.Identifier));
    }

    public override SyntaxNode? VisitQueryExpression(QueryExpressionSyntax node)
    {
        writing.Usings.Add("System.Linq");
        return base.VisitQueryExpression(node);
    }

    public override SyntaxNode? VisitAttributeList(AttributeListSyntax node)
    {
        var kept = node.Attributes.Where(attribute => isMoved || new AttributeChoice(writing, owner).Keeps(attribute)).ToList();
        if (kept.Count == node.Attributes.Count)
        {
            return base.VisitAttributeList(node);
        }

        var text = $"[{Of(node.Target)} {string.Join(", ", kept.Select(Of))}]".Replace("[ ", "[");
        var list = SyntaxFactory.ParseMemberDeclaration(text + "class C { }")!.AttributeLists[0];
        return kept.Count == 0 ? null : list.WithTriviaFrom(WithVisitedTrivia(node));
    }

    private static bool IsDoc(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia;

    private SyntaxNodeOrToken VisitPart(SyntaxNodeOrToken part)
    {
        if (part.IsToken)
        {
            return VisitToken(part.AsToken());
        }

        return Visit(part.AsNode());
    }

    private SyntaxNode WithVisitedTrivia(SyntaxNode node) =>
        node.WithLeadingTrivia(VisitList(node.GetLeadingTrivia())).WithTrailingTrivia(VisitList(node.GetTrailingTrivia()));

    // Only the text of the result is used, so an identifier may hold a qualified name.
    private SyntaxToken Respell(SimpleNameSyntax original, SyntaxToken identifier) =>
        Names.Replacement(original) is { } text
            ? SyntaxFactory.Identifier(identifier.LeadingTrivia, text, identifier.TrailingTrivia)
            : identifier;

    /// <summary>The literal for a constant that the abstract file cannot name, or that indenting would change.</summary>
    private string? ValueInstead(ExpressionSyntax expression)
    {
        if (!NeedsLiteral(expression) || Model.GetConstantValue(expression) is not { HasValue: true } constant)
        {
            return null;
        }

        var type = Model.GetTypeInfo(expression).Type!;
        return constant.Value switch
        {
            null => "null",
            var value when type.TypeKind == TypeKind.Enum => $"({Names.Spell(type, expression)})({CSharpText.Literal(value)})",
            var value and (string or bool or char or int or float or decimal) => WithSign(CSharpText.Literal(value)),
            var value => $"({type}){WithSign(CSharpText.Literal(value))}",
        };

        static string WithSign(string literal) => literal.StartsWith('-') ? $"({literal})" : literal;
    }

    private bool NeedsLiteral(ExpressionSyntax expression) =>
        expression switch
        {
            LiteralExpressionSyntax literal => literal.Token.Text.Contains('\n')
                && !(isMoved && literal.Token.Text.StartsWith("\"\"\"", StringComparison.Ordinal)),
            InterpolatedStringExpressionSyntax => !isMoved,
            InvocationExpressionSyntax { ArgumentList.Arguments: [var named] } => !IsAtHand(Model.GetSymbolInfo(named.Expression).Symbol),
            SimpleNameSyntax when expression.Parent is MemberAccessExpressionSyntax access && access.Name == expression => false,
            IdentifierNameSyntax or MemberAccessExpressionSyntax => Model.GetSymbolInfo(expression).Symbol
                is IFieldSymbol { ContainingType.TypeKind: not TypeKind.Enum } field
                && !IsAtHand(field),
            _ => false,
        };

    private bool IsAtHand(ISymbol? symbol)
    {
        if (symbol is null or INamespaceSymbol or IParameterSymbol or ITypeParameterSymbol)
        {
            return symbol is IParameterSymbol or ITypeParameterSymbol;
        }

        if (symbol is not INamedTypeSymbol && symbol.ContainingType is null)
        {
            return false;
        }

        var isOwn = isMoved && symbol.TypeKey() == owner.TypeKey();
        return isOwn || (symbol.IsExposed() && writing.CanName(symbol.TopLevelType()) && writing.KeepsConstructor(symbol));
    }

    /// <summary>A link to something that the contract lacks becomes plain code. No link brings a type along.</summary>
    private string Doc(SyntaxTrivia trivia)
    {
        var changes = new List<(TextSpan Span, string Text)>();
        var mentions = writing.Mentions.Count;
        foreach (var link in trivia.GetStructure()!.DescendantNodes().OfType<XmlCrefAttributeSyntax>())
        {
            var target = Model.GetSymbolInfo(link.Cref);
            if (IsAtHand(target.Symbol ?? target.CandidateSymbols.FirstOrDefault()))
            {
                var names = link.Cref.DescendantNodes().OfType<SimpleNameSyntax>();
                changes.AddRange(names.Select(name => (name.Identifier.Span, Respell(name, name.Identifier).Text)));
            }
            else if (link.Parent is XmlEmptyElementSyntax { Name.LocalName.Text: "see" or "seealso" } element)
            {
                changes.Add((element.Span, $"<c>{link.Cref}</c>"));
            }
        }

        writing.Mentions.RemoveRange(mentions, writing.Mentions.Count - mentions);
        var shifted = changes.Select(change => new TextChange(
            new TextSpan(change.Span.Start - trivia.FullSpan.Start, change.Span.Length),
            change.Text
        ));
        return SourceText.From(trivia.ToFullString()).WithChanges(shifted.OrderBy(change => change.Span.Start)).ToString();
    }

    private string Unindent(string text)
    {
        var source = declaration.SyntaxTree.GetText().Lines.GetLineFromPosition(declaration.SpanStart).ToString();
        var indent = source[..^source.TrimStart().Length];
        var lines = text.Trim().Replace("\r\n", "\n").Split('\n').Where(line => isMoved || !string.IsNullOrWhiteSpace(line));
        var shifted = lines.Select(line => line.StartsWith(indent, StringComparison.Ordinal) ? line[indent.Length..] : line.TrimStart());
        return string.Join("\n", shifted.Select(line => isMoved ? line : line.TrimEnd()));
    }
}
