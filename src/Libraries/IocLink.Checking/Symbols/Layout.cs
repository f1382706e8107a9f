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

    /// <summary>Null for a symbol from source.</summary>
    private static MetadataReader? Reader(ISymbol symbol) =>
        symbol.OriginalDefinition.MetadataToken == 0 ? null : symbol.ContainingModule.GetMetadata()?.GetMetadataReader();
}
