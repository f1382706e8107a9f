using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes.Copying;

/// <summary>Adds attributes to any kind of declaration.</summary>
internal static class AttributeLists
{
    public static AttributeListSyntax Parse(string code, string target) =>
        SyntaxFactory.ParseMemberDeclaration($"{code.Insert(1, target)} class C;")!.AttributeLists[0].WithoutTrivia().ToTidy();

    /// <summary>Puts the new attributes first, below the declaration's comments.</summary>
    /// <param name="declaration">The declaration, with any edits inside it.</param>
    /// <param name="added">The attributes.</param>
    /// <param name="original">The declaration as it stands in its file.</param>
    public static SyntaxNode Add(SyntaxNode declaration, IEnumerable<AttributeListSyntax> added, SyntaxNode original)
    {
        var leading = declaration.GetLeadingTrivia();
        var separator = SeparatorFor(original);
        var lists = added.Select(list => list.WithoutLeadingTrivia().WithTrailingTrivia(separator)).ToList();
        SyntaxNode changed = declaration.WithoutLeadingTrivia() switch
        {
            MemberDeclarationSyntax member => member.WithAttributeLists([.. lists, .. member.AttributeLists]),
            AccessorDeclarationSyntax accessor => accessor.WithAttributeLists([.. lists, .. accessor.AttributeLists]),
            ParameterSyntax parameter => parameter.WithAttributeLists([.. lists, .. parameter.AttributeLists]),
            TypeParameterSyntax parameter => parameter.WithAttributeLists([.. lists, .. parameter.AttributeLists]),
            _ => declaration,
        };
        return changed.WithLeadingTrivia(leading);
    }

    /// <summary>Turns <c>=&gt; value</c> into <c>{ get =&gt; value; }</c>, which has room for the getter's attributes.</summary>
    public static SyntaxNode AddToGetter(SyntaxNode property, IEnumerable<AttributeListSyntax> added)
    {
        var body = property.ChildNodes().OfType<ArrowExpressionClauseSyntax>().First();
        var getter = SyntaxFactory
            .AccessorDeclaration(SyntaxKind.GetAccessorDeclaration)
            .WithExpressionBody(body)
            .WithSemicolonToken(SyntaxFactory.Token(SyntaxKind.SemicolonToken));
        var accessors = SyntaxFactory.AccessorList([(AccessorDeclarationSyntax)Add(getter, added, getter)]).ToTidy();
        BasePropertyDeclarationSyntax bare = property switch
        {
            IndexerDeclarationSyntax indexer => indexer.WithExpressionBody(null).WithSemicolonToken(default),
            _ => ((PropertyDeclarationSyntax)property).WithExpressionBody(null).WithSemicolonToken(default),
        };
        return bare.WithAccessorList(accessors).WithTrailingTrivia(property.GetTrailingTrivia());
    }

    // A type or member that starts its line gets each attribute on a line of its own, with the file's line ending.
    private static SyntaxTriviaList SeparatorFor(SyntaxNode declaration)
    {
        if (declaration is not MemberDeclarationSyntax)
        {
            return [SyntaxFactory.Space];
        }

        var text = declaration.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(declaration.SpanStart);
        var indent = line.ToString().Substring(0, declaration.SpanStart - line.Start);
        if (!string.IsNullOrWhiteSpace(indent))
        {
            return [SyntaxFactory.Space];
        }

        var endsInCrLf = line.EndIncludingLineBreak - line.End == 2;
        return [endsInCrLf ? SyntaxFactory.CarriageReturnLineFeed : SyntaxFactory.LineFeed, SyntaxFactory.Whitespace(indent)];
    }
}
