using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Checking.Completing;

/// <summary>Prepares the types of abstract files that a plugin need not write.</summary>
public static class CompleteTypes
{
    /// <summary>Null for a class, a struct, and a type that is not public.</summary>
    /// <param name="type">A top-level type of an abstract file.</param>
    /// <param name="compilation">The skeleton's.</param>
    /// <param name="isAbstract">Whether a file declares a module.</param>
    public static CompleteType? Describe(INamedTypeSymbol type, Compilation compilation, Func<SyntaxTree, bool> isAbstract)
    {
        var parts = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).ToList();
        if (type.Reach() == Reach.Nobody || !parts.TrueForAll(CompleteShape.IsOfCompleteKind))
        {
            return null;
        }

        var described = new CompleteType(type.FullMetadataName());
        if (parts.Select(CompleteShape.FirstOpenMember).OfType<MemberDeclarationSyntax>().FirstOrDefault() is { } open)
        {
            return described with { Obstacle = $"its member {NameOf(open, compilation)} needs a plugin's code" };
        }

        var needs = new CodeNeeds(type, isAbstract);
        var code = parts.Select(part => PortableCode(type, part, compilation.GetSemanticModel(part.SyntaxTree), needs)).ToList();
        if (needs.Obstacle is { } obstacle)
        {
            return described with { Obstacle = obstacle };
        }

        return described with
        {
            Code = string.Join("\n", code),

            Names = [.. needs.DeclaredTypes],
        };
    }

    /// <summary>Why a contract's interface or record is not given to plugins. Null for any other type.</summary>
    internal static string? ObstacleTo(INamedTypeSymbol declared)
    {
        var types = declared.ContainingAssembly.MetadataValues(CompleteType.AttributeKey).SelectMany(CompleteType.Parse);
        return types.FirstOrDefault(type => type.FullName == declared.FullMetadataName() && type.Obstacle.Length > 0)?.Obstacle;
    }

    private static string NameOf(MemberDeclarationSyntax member, Compilation compilation)
    {
        SyntaxNode declaration = member is BaseFieldDeclarationSyntax field ? field.Declaration.Variables[0] : member;
        var symbol = compilation.GetSemanticModel(member.SyntaxTree).GetDeclaredSymbol(declaration);
        return symbol?.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat) ?? "";
    }

    private static string PortableCode(INamedTypeSymbol type, SyntaxNode part, SemanticModel model, CodeNeeds needs)
    {
        var rewriter = new PortableRewriter(model, needs);
        var declaration = (MemberDeclarationSyntax)rewriter.Visit(part)!;
        if (!type.ContainingNamespace.IsGlobalNamespace)
        {
            var space = SyntaxFactory.ParseName(type.ContainingNamespace.ToDisplayString());
            declaration = SyntaxFactory.NamespaceDeclaration(space).AddMembers(declaration);
        }

        var code = declaration.NormalizeWhitespace(eol: "\n").ToFullString();
        return rewriter.IsNullable ? $"{code}\n#nullable disable" : code;
    }
}
