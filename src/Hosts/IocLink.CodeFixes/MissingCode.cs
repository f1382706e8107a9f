using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes;

/// <summary>Collects the types and members that a plugin lacks, and then writes them into its project.</summary>
internal sealed class MissingCode(Project original)
{
    private readonly List<(INamedTypeSymbol Type, string Code)> _newFiles = [];
    private readonly Dictionary<SyntaxNode, MemberDeclarationSyntax[]> _newMembers = [];

    public void AddType(INamedTypeSymbol declared) => _newFiles.Add((declared, TypeWriter.Write(declared)));

    public void AddMembers(INamedTypeSymbol owner, IEnumerable<Mismatch> missing, CancellationToken cancellation)
    {
        // The getter and setter of one extension property are missing separately.
        var members = missing.Select(mismatch => MemberWriter.Write(mismatch.Declared)).Distinct().ToList();
        if (Fixes.WrittenDeclaration(owner, original, cancellation) is { } declaration)
        {
            _newMembers[declaration.Node] = [.. members.Select(member => Fixes.ParseMember(member, owner, original))];
        }
        else if (owner.Locations.Any(location => location.IsInSource))
        {
            // A Razor component, which is a partial class.
            var name = CSharpText.Name(owner) + CSharpText.TypeParameters(owner.TypeParameters);
            _newFiles.Add((owner, $"public partial class {name}{TypeWriter.Body(members)}"));
        }
    }

    public async Task<Project> WriteAsync(CancellationToken cancellation)
    {
        var project = original;
        var changed = new List<DocumentId>();
        foreach (var (type, code) in _newFiles)
        {
            var document = NewFiles.Add(project, type, code);
            project = document.Project;
            changed.Add(document.Id);
        }

        foreach (var declarations in _newMembers.Keys.GroupBy(node => node.SyntaxTree))
        {
            var id = original.GetDocumentId(declarations.Key)!;
            var root = await declarations.Key.GetRootAsync(cancellation).ConfigureAwait(false);
            root = root.ReplaceNodes(declarations, (before, now) => Append(now, _newMembers[before]));
            project = project.GetDocument(id)!.WithSyntaxRoot(root).Project;
            changed.Add(id);
        }

        foreach (var id in changed)
        {
            var tidied = await Fixes.TidyAsync(project.GetDocument(id)!, cancellation).ConfigureAwait(false);
            project = tidied.Project;
        }

        return project;
    }

    private static SyntaxNode Append(SyntaxNode declaration, MemberDeclarationSyntax[] members)
    {
        if (declaration is EnumDeclarationSyntax values)
        {
            return values.AddMembers([.. members.Cast<EnumMemberDeclarationSyntax>()]).ToTidy();
        }

        if (declaration is not TypeDeclarationSyntax type)
        {
            return declaration;
        }

        if (type.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            return WithBraces(type).AddMembers(members).ToTidy();
        }

        return type.AddMembers([.. members.Select(member => member.WithLeadingTrivia(SyntaxFactory.ElasticLineFeed))]);
    }

    private static TypeDeclarationSyntax WithBraces(TypeDeclarationSyntax bodiless) =>
        bodiless
            .WithSemicolonToken(default)
            .WithOpenBraceToken(SyntaxFactory.Token(SyntaxKind.OpenBraceToken))
            .WithCloseBraceToken(SyntaxFactory.Token(SyntaxKind.CloseBraceToken));
}
