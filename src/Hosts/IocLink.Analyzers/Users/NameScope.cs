using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Analyzers.Users;

/// <summary>Works out from syntax which namespaces a name is looked up in. The compiler cannot say, for one that it has not got.</summary>
internal static class NameScope
{
    /// <summary>Whether the name could mean a type in the namespace.</summary>
    public static bool Includes(string space, SimpleNameSyntax name, Compilation compilation)
    {
        if (QualifierOf(name) is { } qualifier)
        {
            return ("." + space).EndsWith("." + PlainText(qualifier), StringComparison.Ordinal);
        }

        if (NamesMemberOrArgument(name))
        {
            return false;
        }

        return space.Length == 0 || IsInside(space, name) || IsImported(space, name.SyntaxTree, compilation);
    }

    public static IEnumerable<UsingDirectiveSyntax> Usings(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>();

    public static string PlainText(SyntaxNode name) => name.ToString().Replace("global::", "").Replace("@", "");

    private static ExpressionSyntax? QualifierOf(SimpleNameSyntax name) =>
        name.Parent switch
        {
            QualifiedNameSyntax qualified when qualified.Right == name => qualified.Left,
            MemberAccessExpressionSyntax access when access.Name == name => access.Expression,
            _ => null,
        };

    private static bool NamesMemberOrArgument(SimpleNameSyntax name) =>
        name.Parent is MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax
        || name.Parent?.Parent is InitializerExpressionSyntax;

    private static bool IsInside(string space, SyntaxNode node)
    {
        var outermostFirst = node.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse();
        var enclosing = string.Join(".", outermostFirst.Select(declaration => PlainText(declaration.Name)));
        return (enclosing + ".").StartsWith(space + ".", StringComparison.Ordinal);
    }

    private static bool IsImported(string space, SyntaxTree tree, Compilation compilation)
    {
        var globalUsings = compilation.SyntaxTrees.SelectMany(Usings).Where(directive => directive.GlobalKeyword != default);
        return Usings(tree).Concat(globalUsings).Any(directive => directive.Name is { } used && PlainText(used) == space);
    }
}
