using System.Text.RegularExpressions;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Tests.Docs;

public class RuleCoverageTests
{
    /// <summary>
    /// Scenarios run in another process, so this goes by what the tests expect: an id in a string of a test, or in a snapshot
    /// other than the catalogue's own. Tests compare whole lists of ids, and so fail if an expected rule is not triggered.
    /// </summary>
    [Fact]
    public void Each_rule_is_expected_by_some_test()
    {
        var files = Directory.GetFiles(Repository.PathOf("tests"), "*", SearchOption.AllDirectories);
        var snapshots = files.Where(file => file.EndsWith(".verified.txt", StringComparison.Ordinal) && !IsCatalogue(file));
        var tests = files.Where(file => file.EndsWith("Tests.cs", StringComparison.Ordinal) && !IsCatalogue(file));
        var expectations = snapshots.Select(File.ReadAllText).Concat(tests.SelectMany(ExpectedStrings));

        var expected = expectations.SelectMany(text => Regex.Matches(text, @"IOC\d{4}")).Select(match => match.Value);

        Assert.Empty(Rules.All.Select(rule => rule.Id).Except(expected));
    }

    private static bool IsCatalogue(string file) => Path.GetFileName(file).StartsWith(nameof(CatalogueTests), StringComparison.Ordinal);

    private static IEnumerable<string> ExpectedStrings(string file)
    {
        var tokens = CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().DescendantTokens();
        return tokens.Where(token => token.IsKind(SyntaxKind.StringLiteralToken) && !IsDenied(token)).Select(token => token.ValueText);
    }

    private static bool IsDenied(SyntaxToken token) =>
        token
            .Parent.Ancestors()
            .OfType<InvocationExpressionSyntax>()
            .Any(call => call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(Assert.DoesNotContain) });
}
