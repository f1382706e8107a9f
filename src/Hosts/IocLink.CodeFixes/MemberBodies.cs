using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.CodeFixes;

/// <summary>Carries the code that a person wrote over to a member's new declaration.</summary>
internal static class MemberBodies
{
    /// <summary>Makes the body use the declared names of the parameters.</summary>
    public static MemberDeclarationSyntax RenameParameters(
        MemberDeclarationSyntax old,
        ISymbol found,
        ISymbol declared,
        SemanticModel model
    )
    {
        if (declared is not IMethodSymbol method)
        {
            return old;
        }

        var names = old.DescendantNodes().OfType<IdentifierNameSyntax>();
        return old.ReplaceNodes(names, (name, _) => Renamed(name, found, method, model));
    }

    /// <summary>The new declaration, with the body, accessors or initializer of the old one.</summary>
    public static MemberDeclarationSyntax Transfer(MemberDeclarationSyntax old, MemberDeclarationSyntax repaired) =>
        (old, repaired) switch
        {
            (BaseMethodDeclarationSyntax from, BaseMethodDeclarationSyntax to) => TransferBody(from, to),
            (EventDeclarationSyntax from, EventFieldDeclarationSyntax to) => TransferEventAccessors(from, to),
            (BasePropertyDeclarationSyntax from, BasePropertyDeclarationSyntax to) => TransferAccessors(from, to),
            (BaseFieldDeclarationSyntax from, BaseFieldDeclarationSyntax to) => TransferInitializer(from, to),
            _ => repaired,
        };

    private static NameSyntax Renamed(IdentifierNameSyntax name, ISymbol found, IMethodSymbol declared, SemanticModel model)
    {
        if (model.GetSymbolInfo(name).Symbol is not IParameterSymbol parameter)
        {
            return name;
        }

        if (!SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, found) || parameter.Ordinal >= declared.Parameters.Length)
        {
            return name;
        }

        // Parameters that only changed places keep their names, and so their meaning.
        if (declared.Parameters.Any(other => other.Name == parameter.Name))
        {
            return name;
        }

        return SyntaxFactory.ParseName(CSharpText.Name(declared.Parameters[parameter.Ordinal])).WithTriviaFrom(name);
    }

    private static BaseMethodDeclarationSyntax TransferBody(BaseMethodDeclarationSyntax from, BaseMethodDeclarationSyntax to)
    {
        var hasBody = from.Body is not null || from.ExpressionBody is not null;
        var takesBody = to.ExpressionBody is not null;
        if (!hasBody || !takesBody)
        {
            return to;
        }

        if (to is ConstructorDeclarationSyntax constructor)
        {
            to = constructor.WithInitializer((from as ConstructorDeclarationSyntax)?.Initializer);
        }

        var asyncModifier = from.Modifiers.Where(modifier => modifier.IsKind(SyntaxKind.AsyncKeyword)).ToArray();
        return to.WithBody(from.Body)
            .WithExpressionBody(from.ExpressionBody)
            .WithSemicolonToken(from.SemicolonToken)
            .AddModifiers(asyncModifier);
    }

    private static BaseFieldDeclarationSyntax TransferInitializer(BaseFieldDeclarationSyntax from, BaseFieldDeclarationSyntax to)
    {
        // A constant takes the declared value.
        if (to.Modifiers.Any(SyntaxKind.ConstKeyword) || from.Declaration.Variables[0].Initializer is not { } initializer)
        {
            return to;
        }

        var variable = to.Declaration.Variables[0];
        return to.ReplaceNode(variable, variable.WithInitializer(initializer));
    }

    private static MemberDeclarationSyntax TransferEventAccessors(EventDeclarationSyntax from, EventFieldDeclarationSyntax to)
    {
        if (to.Modifiers.Any(SyntaxKind.AbstractKeyword))
        {
            return to;
        }

        var name = to.Declaration.Variables[0].Identifier.WithTriviaFrom(from.Identifier);
        return SyntaxFactory
            .EventDeclaration(
                to.AttributeLists,
                to.Modifiers,
                to.Declaration.Type,
                explicitInterfaceSpecifier: null,
                name,
                from.AccessorList!
            )
            .ToTidy();
    }

    private static BasePropertyDeclarationSyntax TransferAccessors(BasePropertyDeclarationSyntax from, BasePropertyDeclarationSyntax to)
    {
        if (to.AccessorList is not { } declared || from is EventDeclarationSyntax != to is EventDeclarationSyntax)
        {
            return to;
        }

        var existing = AccessorsOf(from);
        var filled = declared.Accessors.Select(accessor => WithExistingBody(accessor, existing));
        var undeclared = existing.Where(own => !declared.Accessors.Any(accessor => SameRole(own, accessor)));
        var merged = to.WithAccessorList(declared.WithAccessors([.. filled, .. undeclared]));
        if (from is not PropertyDeclarationSyntax before || merged is not PropertyDeclarationSyntax property)
        {
            return merged;
        }

        var semicolon = before.Initializer is null ? default : before.SemicolonToken;
        return property.WithInitializer(before.Initializer).WithSemicolonToken(semicolon);
    }

    /// <summary>An expression body counts as a getter.</summary>
    private static SyntaxList<AccessorDeclarationSyntax> AccessorsOf(BasePropertyDeclarationSyntax property)
    {
        if (property.AccessorList is { } list)
        {
            return list.Accessors;
        }

        var arrow = property.ChildNodes().OfType<ArrowExpressionClauseSyntax>().FirstOrDefault();
        var getter = SyntaxFactory.AccessorDeclaration(SyntaxKind.GetAccessorDeclaration).WithExpressionBody(arrow);
        return [getter.WithSemicolonToken(SyntaxFactory.Token(SyntaxKind.SemicolonToken))];
    }

    private static AccessorDeclarationSyntax WithExistingBody(
        AccessorDeclarationSyntax accessor,
        SyntaxList<AccessorDeclarationSyntax> existing
    )
    {
        if (existing.FirstOrDefault(candidate => SameRole(candidate, accessor)) is not { } own)
        {
            return accessor;
        }

        return accessor.WithBody(own.Body).WithExpressionBody(own.ExpressionBody).WithSemicolonToken(own.SemicolonToken);
    }

    private static bool SameRole(AccessorDeclarationSyntax left, AccessorDeclarationSyntax right) =>
        left.Kind() == right.Kind() || (IsSetter(left) && IsSetter(right));

    private static bool IsSetter(AccessorDeclarationSyntax accessor) =>
        accessor.Kind() is SyntaxKind.SetAccessorDeclaration or SyntaxKind.InitAccessorDeclaration;
}
