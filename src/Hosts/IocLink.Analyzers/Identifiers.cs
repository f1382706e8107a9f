using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Analyzers;

/// <summary>Finds names in source without binding it. An editor asks at every keystroke, so each tree is walked once.</summary>
internal static class Identifiers
{
    private static readonly ConditionalWeakTable<SyntaxTree, HashSet<string>> NamesByTree = new();

    public static IEnumerable<(SimpleNameSyntax Name, SemanticModel Model)> Find(
        Compilation compilation,
        Func<string, bool> isWanted,
        CancellationToken cancellation
    )
    {
        foreach (var tree in compilation.SyntaxTrees)
        {
            var known = NamesByTree.GetValue(tree, _ => [.. NamesIn(tree, cancellation).Select(name => name.Identifier.ValueText)]);
            if (!known.Any(isWanted))
            {
                continue;
            }

            var model = compilation.GetSemanticModel(tree);
            foreach (var name in NamesIn(tree, cancellation).Where(name => isWanted(name.Identifier.ValueText)))
            {
                yield return (name, model);
            }
        }
    }

    /// <summary>Razor files, whose C# comes from another generator and so is invisible to ours.</summary>
    public static bool IsRazor(AdditionalText file) =>
        file.Path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase)
        || file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<SimpleNameSyntax> NamesIn(SyntaxTree tree, CancellationToken cancellation) =>
        tree.GetRoot(cancellation).DescendantNodes().OfType<SimpleNameSyntax>();
}
