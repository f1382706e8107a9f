using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Checking.Completing;

/// <summary>Tells, from its syntax, whether a declaration leaves anything for a plugin to write.</summary>
public static class CompleteShape
{
    /// <summary>A class or struct is never complete, whatever it holds.</summary>
    public static bool IsOfCompleteKind(SyntaxNode declaration) =>
        declaration is InterfaceDeclarationSyntax or EnumDeclarationSyntax or DelegateDeclarationSyntax or RecordDeclarationSyntax;

    public static bool IsComplete(SyntaxNode declaration) => IsOfCompleteKind(declaration) && FirstOpenMember(declaration) is null;

    /// <summary>The first member that keeps an interface or record from being complete, if there is one.</summary>
    public static MemberDeclarationSyntax? FirstOpenMember(SyntaxNode declaration) =>
        declaration switch
        {
            RecordDeclarationSyntax record => record.Members.FirstOrDefault(member => !IsData(member)),
            InterfaceDeclarationSyntax face => face.Members.FirstOrDefault(IsLeftToPlugin),
            _ => null,
        };

    private static bool IsData(MemberDeclarationSyntax member) =>
        member switch
        {
            FieldDeclarationSyntax field => field.Declaration.Variables.All(variable => IsStored(field, variable.Initializer)),
            PropertyDeclarationSyntax property => IsAutomatic(property) && IsStored(property, property.Initializer),
            _ => IsComplete(member),
        };

    private static bool IsAutomatic(PropertyDeclarationSyntax property)
    {
        if (property.Modifiers.Any(SyntaxKind.ExternKeyword) || property.AccessorList is not { } list)
        {
            return false;
        }

        return list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null });
    }

    // A static member without a value waits for the plugin's.
    private static bool IsStored(MemberDeclarationSyntax member, EqualsValueClauseSyntax? initializer)
    {
        if (!member.Modifiers.Any(SyntaxKind.StaticKeyword))
        {
            return true;
        }

        return initializer is { Value: not PostfixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax } };
    }

    private static bool IsLeftToPlugin(MemberDeclarationSyntax member) =>
        member switch
        {
            BaseTypeDeclarationSyntax => !IsComplete(member),
            FieldDeclarationSyntax => !IsData(member),
            _ => member.Modifiers.Any(SyntaxKind.ExternKeyword) || member.DescendantNodes().Any(IsThrowNull),
        };

    private static bool IsThrowNull(SyntaxNode node) =>
        node switch
        {
            ThrowExpressionSyntax thrown => IsNull(thrown.Expression),
            ThrowStatementSyntax thrown => IsNull(thrown.Expression),
            _ => false,
        };

    private static bool IsNull(ExpressionSyntax? value) =>
        value is LiteralExpressionSyntax or PostfixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax };
}
