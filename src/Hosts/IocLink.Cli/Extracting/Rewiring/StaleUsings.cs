using System.Text.RegularExpressions;
using IocLink.Cli.Adopting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Cli.Extracting;

/// <summary>Removes each unused <c>using</c> whose namespace goes away with a reference, since it would no longer compile.</summary>
internal sealed class StaleUsings(Subject subject, PluginModules modules, Rewiring rewiring, FileEdits edits)
{
    public List<Finding> Remove()
    {
        var findings = new List<Finding>();
        foreach (
            var project in subject.Solution.Projects.Where(project => project.IsCSharp && subject.Before.Sees(project, subject.Plugin))
        )
        {
            foreach (var directive in project.Builds.SelectMany(build => StaleIn(project, build)))
            {
                findings.AddRange(Remove(project, directive));
            }
        }

        return findings;
    }

    private static string NameIn(UsingDirectiveSyntax directive) => directive.NamespaceOrType.ToString().Replace("global::", "");

    private IEnumerable<UsingDirectiveSyntax> StaleIn(Project project, Build build)
    {
        var lost = build.Suppliers.Values.Distinct().Where(supplier => rewiring.Loses(project, build, supplier)).ToHashSet();
        if (lost.Count == 0)
        {
            yield break;
        }

        var visible = ModulesOf(project);
        foreach (var tree in build.Compilation.SyntaxTrees)
        {
            var model = build.Compilation.GetSemanticModel(tree);
            var nodes = tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax);
            foreach (var directive in nodes.OfType<UsingDirectiveSyntax>())
            {
                if (model.GetSymbolInfo(directive.NamespaceOrType).Symbol is not INamespaceSymbol space)
                {
                    continue;
                }

                var isLost = space.ConstituentNamespaces.All(part => build.SupplierOf(part) is { } supplier && lost.Contains(supplier));
                if (isLost && !modules.HasNamespace(visible, space.ToDisplayString()))
                {
                    yield return directive;
                }
            }
        }
    }

    private List<ModuleName> ModulesOf(Project project)
    {
        var added = rewiring.VirtualReferences.Where(item => item.User == project).Select(item => item.Module);
        List<ModuleName> named = [.. added, .. project.Uses, .. project.Implements, .. project.Declares];
        return project == subject.Board ? [.. named, subject.Module] : named;
    }

    private IEnumerable<Finding> Remove(Project project, UsingDirectiveSyntax directive)
    {
        var place = directive.NamespaceOrType.GetLocation().ToPlace();
        if (Path.GetExtension(place.File) is ".razor" or ".cshtml")
        {
            RemoveFromMarkup(Path.GetFullPath(place.File, project.Folder), NameIn(directive));
            return [];
        }

        if (place.File.EndsWith(".GlobalUsings.g.cs", StringComparison.Ordinal))
        {
            return RemoveItem(project, NameIn(directive));
        }

        if (!directive.SyntaxTree.IsGenerated())
        {
            edits.Cut(directive.SyntaxTree.FilePath, directive.Span);
        }

        return [];
    }

    private void RemoveFromMarkup(string path, string name)
    {
        foreach (Match line in Regex.Matches(TextFile.Read(path).Text, $@"@using[ \t]+(global::)?{Regex.Escape(name)}(?![\w.]);?"))
        {
            edits.Cut(path, new TextSpan(line.Index, line.Length));
        }
    }

    private IEnumerable<Finding> RemoveItem(Project project, string name)
    {
        var item = new ItemPattern("Using", include => include == name);
        if (new ProjectFile(TextFile.Read(project.File)).HasPlainItem(item))
        {
            edits.EditProject(project.File, file => file.WithoutItem(item));
            return [];
        }

        var message =
            $"{project} imports {name} with a Using item that has a condition or is in a shared file, and gets that namespace only "
            + $"through {subject.Plugin}. No code here needs it, so add <Using Remove=\"{name}\" /> to this project.";
        return [Rules.FixedReference.At(project.Place, message)];
    }
}
