using IocLink.Checking;
using IocLink.Checking.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes.Copying;

/// <summary>Writes the attributes that the checker found lost into a plugin. Every fix gets its attributes this way.</summary>
internal sealed class AttributeCopier
{
    private readonly Dictionary<SyntaxNode, List<AttributeListSyntax>> _added = [];
    private readonly Dictionary<SyntaxNode, List<AttributeListSyntax>> _addedToGetter = [];
    private readonly Dictionary<SyntaxNode, AttributeSyntax> _replaced = [];

    /// <summary>Checks the project, and copies the lost attributes that are wanted.</summary>
    public static async Task<Project> CopyAsync(Project project, Func<Mismatch, bool> isWanted, CancellationToken cancellation)
    {
        var mismatches = await Fixes.MismatchesAsync(project, cancellation).ConfigureAwait(false);
        var copier = new AttributeCopier();
        foreach (var copy in mismatches.Select(found => found.Mismatch).Where(isWanted).Select(lost => lost.Copy).OfType<AttributeCopy>())
        {
            copier.Plan(copy, project, cancellation);
        }

        return await copier.WriteAsync(project, cancellation).ConfigureAwait(false);
    }

    private static void Note(Dictionary<SyntaxNode, List<AttributeListSyntax>> planned, SyntaxNode node, AttributeListSyntax attribute)
    {
        if (!planned.TryGetValue(node, out var lists))
        {
            lists = [];
            planned[node] = lists;
        }

        // One member of a base class may serve several declared types.
        if (!lists.Exists(list => list.ToString() == attribute.ToString()))
        {
            lists.Add(attribute);
        }
    }

    private void Plan(AttributeCopy copy, Project project, CancellationToken cancellation)
    {
        if (AttributePlace.Of(copy.Site, project, cancellation) is not { } place)
        {
            return;
        }

        var attribute = AttributeLists.Parse(copy.Code, place.Target);
        if (copy.Replaces?.ApplicationSyntaxReference?.GetSyntax(cancellation) is { } other)
        {
            _replaced[other] = attribute.Attributes[0].ToTidy();
        }
        else if (place.Node is ArrowExpressionClauseSyntax getter)
        {
            Note(_addedToGetter, getter.Parent!, attribute);
        }
        else
        {
            Note(_added, place.Node, attribute);
        }
    }

    private async Task<Project> WriteAsync(Project original, CancellationToken cancellation)
    {
        var project = original;
        foreach (var nodes in _added.Keys.Union(_addedToGetter.Keys).Union(_replaced.Keys).GroupBy(node => node.SyntaxTree))
        {
            // The attribute to replace may be in a generator's part of a partial type.
            if (original.GetDocument(nodes.Key) is not { } document || document is SourceGeneratedDocument)
            {
                continue;
            }

            var root = await nodes.Key.GetRootAsync(cancellation).ConfigureAwait(false);
            var changed = project.GetDocument(document.Id)!.WithSyntaxRoot(root.ReplaceNodes(nodes, Rewrite));
            var tidied = await Fixes.TidyAsync(changed, cancellation).ConfigureAwait(false);
            project = tidied.Project;
        }

        return project;
    }

    private SyntaxNode Rewrite(SyntaxNode original, SyntaxNode current)
    {
        if (_replaced.TryGetValue(original, out var replacement))
        {
            return replacement.WithTriviaFrom(current);
        }

        if (_addedToGetter.TryGetValue(original, out var ofGetter))
        {
            current = AttributeLists.AddToGetter(current, ofGetter);
        }

        return _added.TryGetValue(original, out var lists) ? AttributeLists.Add(current, lists, original) : current;
    }
}
