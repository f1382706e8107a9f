using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes.Copying;

/// <summary>Carries a member's attributes over to its new declaration, except those that are part of the declared signature.</summary>
internal sealed class OwnAttributes(SemanticModel model, ISymbol found)
{
    public MemberDeclarationSyntax Transfer(MemberDeclarationSyntax old, MemberDeclarationSyntax repaired)
    {
        var parts = PartsOf(repaired).ToList();
        var oldParts = PartsOf(old).ToList();
        var withParts = repaired.ReplaceNodes(parts, (part, _) => WithAttributesOf(CounterpartOf(part, parts, oldParts), part));
        var own = ListsOf(old).Select(list => list.WithTrailingTrivia(SyntaxFactory.ElasticLineFeed));
        return withParts.WithAttributeLists([.. own, .. withParts.AttributeLists]);
    }

    private static IEnumerable<SyntaxNode> PartsOf(MemberDeclarationSyntax member)
    {
        var lists = member.ChildNodes().Where(child => child is BaseParameterListSyntax or TypeParameterListSyntax or AccessorListSyntax);
        return lists.SelectMany(list => list.ChildNodes());
    }

    // A part that only changed places keeps its attributes. One that was renamed has those of its position.
    private static SyntaxNode? CounterpartOf(SyntaxNode part, List<SyntaxNode> parts, List<SyntaxNode> oldParts)
    {
        var candidates = oldParts.Where(old => old.GetType() == part.GetType()).ToList();
        if (candidates.Find(old => NameOf(old) == NameOf(part)) is { } namesake)
        {
            return namesake;
        }

        var siblings = parts.Where(sibling => sibling.GetType() == part.GetType()).ToList();
        var inSamePosition = candidates.ElementAtOrDefault(siblings.IndexOf(part));
        var isRenamed = part is not AccessorDeclarationSyntax && !siblings.Exists(sibling => NameOf(sibling) == NameOf(inSamePosition));
        return isRenamed ? inSamePosition : null;
    }

    private static string? NameOf(SyntaxNode? part) =>
        part switch
        {
            ParameterSyntax parameter => parameter.Identifier.ValueText,
            TypeParameterSyntax parameter => parameter.Identifier.ValueText,
            AccessorDeclarationSyntax { Keyword.ValueText: "init" } => "set",
            AccessorDeclarationSyntax accessor => accessor.Keyword.ValueText,
            _ => null,
        };

    private SyntaxNode WithAttributesOf(SyntaxNode? old, SyntaxNode part) =>
        old is null ? part : AttributeLists.Add(Bare(part), ListsOf(old), part);

    // An accessor that the contract does not declare was carried over whole.
    private static SyntaxNode Bare(SyntaxNode part) => part is AccessorDeclarationSyntax accessor ? accessor.WithAttributeLists([]) : part;

    private IEnumerable<AttributeListSyntax> ListsOf(SyntaxNode declaration)
    {
        foreach (var list in declaration.ChildNodes().OfType<AttributeListSyntax>())
        {
            foreach (var attribute in list.Attributes.Where(attribute => !IsSignature(declaration, attribute)))
            {
                yield return SyntaxFactory.AttributeList(list.Target, [attribute]);
            }
        }
    }

    private bool IsSignature(SyntaxNode declaration, AttributeSyntax syntax)
    {
        var owner = model.GetDeclaredSymbol(declaration) ?? found;
        var ofResult = (owner as IMethodSymbol)?.GetReturnTypeAttributes() ?? [];
        var attribute = owner.GetAttributes().Concat(ofResult).FirstOrDefault(own => own.ApplicationSyntaxReference?.Span == syntax.Span);
        return attribute is not null && CSharpText.IsKept(owner, attribute);
    }
}
