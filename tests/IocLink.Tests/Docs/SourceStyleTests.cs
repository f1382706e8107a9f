using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Tests.Docs;

/// <summary>The rules of CONTRIBUTING.md that neither the formatter nor an analyzer checks.</summary>
public class SourceStyleTests
{
    private const int Columns = 140;

    private static readonly SyntaxTree[] Sources =
    [
        .. Directory
            .GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path)),
    ];

    [Fact]
    public void No_ternary_is_nested_in_another() =>
        Assert.Empty(PlacesOf<ConditionalExpressionSyntax>(node => node.Ancestors().OfType<ConditionalExpressionSyntax>().Any()));

    [Fact]
    public void No_assignment_hides_in_an_expression() =>
        Assert.Empty(
            PlacesOf<AssignmentExpressionSyntax>(node =>
                node.Parent is ArgumentSyntax or EqualsValueClauseSyntax or ParenthesizedExpressionSyntax or AssignmentExpressionSyntax
            )
        );

    [Fact]
    public void No_pattern_stands_in_for_a_statement() =>
        Assert.Empty(PlacesOf<IsPatternExpressionSyntax>(node => node.Pattern is VarPatternSyntax));

    [Fact]
    public void Under_one_line_in_a_hundred_is_too_long()
    {
        var lines = Sources.SelectMany(source => source.GetText().Lines).ToList();

        Assert.InRange(lines.Count(line => line.Span.Length > Columns), 0, lines.Count / 100);
    }

    private static IEnumerable<string> PlacesOf<T>(Func<T, bool> isWrong)
        where T : SyntaxNode
    {
        var nodes = Sources.SelectMany(source => source.GetRoot().DescendantNodes().OfType<T>());
        return nodes.Where(isWrong).Select(node => node.GetLocation().GetLineSpan().ToString());
    }
}
