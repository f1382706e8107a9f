using IocLink.Checking.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes.Copying;

/// <summary>Where an attribute is written so that it lands on a symbol.</summary>
/// <param name="Node">The declaration that takes it.</param>
/// <param name="Target">What precedes it in the brackets, such as <c>return: </c>.</param>
internal sealed record AttributePlace(SyntaxNode Node, string Target)
{
    /// <summary>Null if nobody wrote the symbol's declaration, or it has no room for the attribute.</summary>
    public static AttributePlace? Of(AttributeSite site, Project project, CancellationToken cancellation)
    {
        var symbol = AsWritten(site.Symbol.OriginalDefinition);
        var isOfHolder = IsDeclaredByHolder(symbol);
        if (Fixes.WrittenDeclaration(isOfHolder ? HolderOf(symbol) : symbol, project, cancellation) is not { } declaration)
        {
            return null;
        }

        var node = declaration.Node is VariableDeclaratorSyntax variable ? variable.Parent!.Parent! : declaration.Node;
        var target = TargetOf(symbol, node, site.IsReturnValue);
        return HasRoom(symbol, node, target) ? new AttributePlace(node, target) : null;
    }

    // The compiler copies an extension member to a static method, with its attributes.
    private static ISymbol AsWritten(ISymbol symbol)
    {
        if (symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol owner } parameter && ExtensionOf(owner) is { } member)
        {
            return member.Parameters.FirstOrDefault(own => own.Name == parameter.Name) ?? member.ContainingType.ExtensionParameter!;
        }

        return symbol is IMethodSymbol method ? ExtensionOf(method) ?? method : symbol;
    }

    private static IMethodSymbol? ExtensionOf(IMethodSymbol implementation)
    {
        var blocks = implementation.ContainingType.GetTypeMembers().Where(type => type.IsExtension);
        var members = blocks.SelectMany(block => block.GetMembers()).OfType<IMethodSymbol>();
        return members.FirstOrDefault(member =>
            SymbolEqualityComparer.Default.Equals(member.AssociatedExtensionImplementation?.OriginalDefinition, implementation)
        );
    }

    private static bool IsDeclaredByHolder(ISymbol symbol) =>
        symbol
            is IParameterSymbol { IsImplicitlyDeclared: true, ContainingSymbol: IMethodSymbol { AssociatedSymbol: not null } }
                or IMethodSymbol { IsImplicitlyDeclared: true, AssociatedSymbol: IEventSymbol }
                or IMethodSymbol { MethodKind: MethodKind.DelegateInvoke };

    private static ISymbol HolderOf(ISymbol symbol) => (symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol.ContainingSymbol;

    private static string TargetOf(ISymbol symbol, SyntaxNode node, bool isReturnValue) =>
        (symbol, node) switch
        {
            _ when isReturnValue => "return: ",
            (IPropertySymbol, ParameterSyntax) => "property: ",
            (IMethodSymbol, TypeDeclarationSyntax or EventFieldDeclarationSyntax) => "method: ",
            (IParameterSymbol, AccessorDeclarationSyntax) => "param: ",
            _ => "",
        };

    private static bool HasRoom(ISymbol symbol, SyntaxNode node, string target) =>
        node switch
        {
            // The attribute would land on the other variables too.
            BaseFieldDeclarationSyntax field => field.Declaration.Variables.Count == 1 && target != "return: ",
            ParameterSyntax => symbol is IParameterSymbol or IPropertySymbol,
            TypeDeclarationSyntax type when symbol is IMethodSymbol => type.ParameterList is not null,
            ArrowExpressionClauseSyntax body => !body.Parent.IsKind(SyntaxKind.MethodDeclaration),
            _ => node is MemberDeclarationSyntax or AccessorDeclarationSyntax or TypeParameterSyntax,
        };
}
