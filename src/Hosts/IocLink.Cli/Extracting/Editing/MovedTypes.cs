using IocLink.Checking.Completing;
using IocLink.Cli.Adopting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Cli.Extracting;

/// <summary>Takes complete types out of the plugin's files, since the plugin gets them back from the contract.</summary>
internal static class MovedTypes
{
    private const string UnnecessaryUsing = "CS8019";

    /// <summary>Whether the type means the same in the motherboard, and its file is the plugin's own to edit.</summary>
    public static bool CanMove(INamedTypeSymbol type, Compilation compilation, Subject subject)
    {
        if (type.DeclaringSyntaxReferences is not [var part] || part.SyntaxTree.IsGenerated() || IsShared(part.SyntaxTree, subject))
        {
            return false;
        }

        var node = part.GetSyntax();
        if (DependsOnDirectives(node) || node.DescendantTokens().Any(IsIndentedText))
        {
            return false;
        }

        return CompleteTypes.Describe(type, compilation, _ => false) is { Obstacle: "" };
    }

    /// <summary>The declaration, with the comments that touch it.</summary>
    public static TextSpan SpanOf(SyntaxNode node)
    {
        var lines = node.SyntaxTree.GetText().Lines;
        var start = node.SpanStart;
        foreach (var comment in node.GetLeadingTrivia().Reverse().Where(trivia => trivia.IsDirective || CodeText.IsComment(trivia)))
        {
            var touches = lines.IndexOf(start) - lines.IndexOf(comment.FullSpan.End - 1) <= 1;
            if (comment.IsDirective || !(touches || comment.HasStructure))
            {
                break;
            }

            start = comment.FullSpan.Start;
        }

        var end = node.GetTrailingTrivia().Where(CodeText.IsComment).Select(comment => comment.Span.End).DefaultIfEmpty(node.Span.End);
        return TextSpan.FromBounds(start, end.Max());
    }

    public static void Remove(Project plugin, Compilation compilation, IEnumerable<string> types, FileEdits edits)
    {
        var nodes = types.Select(type => compilation.Assembly.GetTypeByMetadataName(type)!.DeclaringSyntaxReferences[0].GetSyntax());
        foreach (var file in nodes.GroupBy(node => node.SyntaxTree))
        {
            var path = file.Key.FilePath;
            var others = ContentOf(file.Key).Except(file).ToList();
            if (others.Count == 0 && !HasConditions(file.Key))
            {
                edits.Delete(path);
                edits.EditProject(plugin.File, project => project.WithoutItem(ItemEdits.Source(path, plugin)));
                continue;
            }

            foreach (var span in file.Select(SpanOf).Concat(UsingsOnlyFor([.. file], others, compilation)))
            {
                edits.Cut(path, span);
            }
        }
    }

    private static bool IsShared(SyntaxTree tree, Subject subject)
    {
        if (!Solution.IsInside(subject.Plugin.Folder, tree.FilePath))
        {
            return true;
        }

        var others = subject.Solution.Projects.Where(project => project != subject.Plugin);
        return others.Any(project => new ProjectFile(TextFile.Read(project.File)).HasItem(ItemEdits.Source(tree.FilePath, project)));
    }

    private static bool DependsOnDirectives(SyntaxNode node)
    {
        var directives = DirectivesOf(node.SyntaxTree).ToList();
        var before = directives.FindAll(directive => directive.SpanStart < node.SpanStart);
        var isInCondition = before.OfType<IfDirectiveTriviaSyntax>().Count() > before.OfType<EndIfDirectiveTriviaSyntax>().Count();
        var within = directives.Where(directive => node.FullSpan.Contains(directive.Span) && directive is IfDirectiveTriviaSyntax);
        var settings = directives.Where(directive => node.Span.Contains(directive.Span) && directive is NullableDirectiveTriviaSyntax);
        return isInCondition || within.Any() || settings.Any();
    }

    // Its value would change with the declaration's indent.
    private static bool IsIndentedText(SyntaxToken token) =>
        token.IsKind(SyntaxKind.InterpolatedStringTextToken) && token.Text.Contains('\n');

    private static IEnumerable<DirectiveTriviaSyntax> DirectivesOf(SyntaxTree tree) =>
        tree.GetRoot().DescendantTrivia().Select(trivia => trivia.GetStructure()).OfType<DirectiveTriviaSyntax>();

    private static bool HasConditions(SyntaxTree tree) => DirectivesOf(tree).OfType<IfDirectiveTriviaSyntax>().Any();

    /// <summary>All that gives a file a reason to exist.</summary>
    private static IEnumerable<SyntaxNode> ContentOf(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .Where(node =>
                node is (MemberDeclarationSyntax and not BaseNamespaceDeclarationSyntax) or AttributeListSyntax || IsGlobalUsing(node)
            );

    private static bool IsGlobalUsing(SyntaxNode node) => node is UsingDirectiveSyntax directive && directive.GlobalKeyword != default;

    /// <summary>Splits the file in two, and asks the compiler which usings the remaining half no longer needs.</summary>
    private static IEnumerable<TextSpan> UsingsOnlyFor(List<SyntaxNode> moved, List<SyntaxNode> others, Compilation compilation)
    {
        var tree = moved[0].SyntaxTree;
        if (HasConditions(tree))
        {
            return [];
        }

        var remaining = Blanked(tree, moved);
        var split = compilation.ReplaceSyntaxTree(tree, remaining).AddSyntaxTrees(Blanked(tree, others));
        return UnusedIn(remaining, split).Except(UnusedIn(tree, compilation));
    }

    // Spaces keep every position as it is.
    private static SyntaxTree Blanked(SyntaxTree tree, List<SyntaxNode> nodes)
    {
        var changes = nodes.Select(SpanOf).Select(span => new TextChange(span, new string(' ', span.Length)));
        return tree.WithChangedText(tree.GetText().WithChanges(changes));
    }

    private static IEnumerable<TextSpan> UnusedIn(SyntaxTree tree, Compilation compilation) =>
        compilation
            .GetSemanticModel(tree)
            .GetDiagnostics()
            .Where(diagnostic => diagnostic.Id == UnnecessaryUsing)
            .Select(diagnostic => diagnostic.Location.SourceSpan);
}
