using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Cli.Extracting;

/// <summary>A struct's private fields are part of its contract, since they decide what callers may do with it.</summary>
internal sealed class StructState(Writing writing, INamedTypeSymbol type, SyntaxNode declaration)
{
    /// <summary>Those that its declared members do not bring. None for any other kind of type.</summary>
    public List<string> Fields()
    {
        if (type.TypeKind != TypeKind.Struct)
        {
            return [];
        }

        var fields = type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToList();
        var lines = fields.Where(field => !IsDeclared(field)).Select(Line).ToList();

        // Some storage has no field symbol, such as that of an event.
        if (!type.IsUnmanagedType && fields.TrueForAll(field => field.Type.IsUnmanagedType))
        {
            lines.Add("private readonly object _state;");
        }

        return lines;
    }

    private static bool IsDeclared(IFieldSymbol field)
    {
        if (field.AssociatedSymbol is not IPropertySymbol property)
        {
            return field.Reach() > Reach.Nobody;
        }

        var syntax = property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return syntax is ParameterSyntax || (syntax is PropertyDeclarationSyntax written && MemberWriter.StaysAutomatic(written, property));
    }

    private string Line(IFieldSymbol field, int index)
    {
        var offset = string.Concat(field.Attributes("FieldOffset").Select(attribute => CSharpText.Attribute(attribute) + " "));
        var modifiers = field.IsReadOnly || type.IsReadOnly ? "private readonly" : "private";
        var name = field.CanBeReferencedByName ? CSharpText.Name(field) : $"_state{index}";
        return $"{offset}{modifiers} {CSharpText.RefPrefix(field.RefKind)}{StandIn(field.Type)} {name};";
    }

    private string StandIn(ITypeSymbol stored)
    {
        var isPlain = stored is ITypeParameterSymbol or INamedTypeSymbol { IsValueType: true };
        if (isPlain && stored.Parts().All(writing.CanName))
        {
            return new Names(writing, type, writing.ModelOf(declaration)).Spell(stored, declaration);
        }

        return stored switch
        {
            INamedTypeSymbol { EnumUnderlyingType: { } number } => number.ToDisplayString(),
            { IsUnmanagedType: true } => "System.IntPtr",
            _ => "object",
        };
    }
}
