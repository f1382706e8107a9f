using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Symbols;

/// <summary>StructLayout and FieldOffset are attributes in source, but in metadata they are tables that Roslyn does not show.</summary>
public static class Layout
{
    public static int? OffsetOf(IFieldSymbol field)
    {
        if (Reader(field) is not { } reader)
        {
            return field.Attributes("FieldOffset").FirstOrDefault()?.FirstArgument() as int?;
        }

        var handle = (FieldDefinitionHandle)MetadataTokens.Handle(field.OriginalDefinition.MetadataToken);
        var offset = reader.GetFieldDefinition(handle).GetOffset();
        return offset < 0 ? null : offset;
    }

    public static bool IsExplicit(INamedTypeSymbol type)
    {
        if (Reader(type) is not { } reader)
        {
            var kind = type.Attributes("StructLayout").FirstOrDefault()?.FirstArgument();
            return kind is (int)LayoutKind.Explicit or (short)LayoutKind.Explicit;
        }

        var handle = (TypeDefinitionHandle)MetadataTokens.Handle(type.OriginalDefinition.MetadataToken);
        return reader.GetTypeDefinition(handle).Attributes.HasFlag(TypeAttributes.ExplicitLayout);
    }

    /// <summary>The Pack and Size of StructLayout, each 0 unless it was given.</summary>
    public static (int Pack, int Size) PackingOf(INamedTypeSymbol type)
    {
        if (Reader(type) is not { } reader)
        {
            return (NamedNumber(type, "Pack"), NamedNumber(type, "Size"));
        }

        var handle = (TypeDefinitionHandle)MetadataTokens.Handle(type.OriginalDefinition.MetadataToken);
        var layout = reader.GetTypeDefinition(handle).GetLayout();

        // The compiler gives an empty struct the size 1.
        return (layout.PackingSize, layout.Size == 1 ? 0 : layout.Size);
    }

    /// <summary>Null for a symbol from source.</summary>
    internal static MetadataReader? Reader(ISymbol symbol) =>
        symbol.OriginalDefinition.MetadataToken == 0 ? null : symbol.ContainingModule.GetMetadata()?.GetMetadataReader();

    private static int NamedNumber(INamedTypeSymbol type, string name)
    {
        var arguments = type.Attributes("StructLayout").SelectMany(attribute => attribute.NamedArguments);
        return arguments.FirstOrDefault(argument => argument.Key == name).Value.Value as int? ?? 0;
    }
}
