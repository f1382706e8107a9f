using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>Writes initial values. A declared one is a promise, and must be so plain that nobody takes it for code that runs.</summary>
internal sealed class StartValues(Writing writing)
{
    /// <summary>Null unless it is a constant that no constructor replaces.</summary>
    public string? Of(EqualsValueClauseSyntax? initializer, ISymbol member, CodeText text)
    {
        if (initializer is null || text.Model.GetConstantValue(initializer.Value).Value is not { } value || !CanBePromised(member))
        {
            return null;
        }

        if (initializer.Value is LiteralExpressionSyntax { RawKind: not (int)SyntaxKind.DefaultLiteralExpression })
        {
            return text.Of(initializer.Value);
        }

        var type = text.Model.GetTypeInfo(initializer.Value);
        if (type.ConvertedType is { IsReferenceType: true, SpecialType: not SpecialType.System_String })
        {
            return null;
        }

        return type.Type is INamedTypeSymbol { TypeKind: TypeKind.Enum } kind
            ? EnumMember(kind, value, member, text)
            : CSharpText.Literal(value);
    }

    private string? EnumMember(INamedTypeSymbol kind, object value, ISymbol member, CodeText text)
    {
        var named = kind.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => value.Equals(field.ConstantValue));
        var hasShortName = kind.ContainingType is null || kind.ContainingType.Id() == member.ContainingType.Id();
        if (named is null || !hasShortName || writing.Qualifies)
        {
            return null;
        }

        text.Names.Import(kind.ContainingNamespace);
        return $"{CSharpText.Name(kind)}.{CSharpText.Name(named)}";
    }

    private bool CanBePromised(ISymbol member)
    {
        // A struct may have initializers only if it declares a constructor.
        var constructors = member.ContainingType.Constructors.Where(constructor => !constructor.IsImplicitlyDeclared).ToList();
        var isDeclared = constructors.Exists(constructor => constructor.IsExposed() && writing.KeepsConstructor(constructor));
        if (member is { IsStatic: false, ContainingType.IsValueType: true } && !isDeclared)
        {
            return false;
        }

        var code = constructors.SelectMany(constructor => constructor.DeclaringSyntaxReferences).Select(part => part.GetSyntax());
        var bodies = code.SelectMany(constructor => constructor.ChildNodes())
            .Where(node => node is BlockSyntax or ArrowExpressionClauseSyntax);
        var names = bodies.SelectMany(body => body.DescendantNodes()).OfType<IdentifierNameSyntax>();
        return names.All(name => name.Identifier.ValueText != member.Name);
    }
}
