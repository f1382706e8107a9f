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
            return field.Attributes("FieldOffset").FirstOrDefault()?.ConstructorArguments.FirstOrDefault().Value as int?;
        }

        var offset = reader
            .GetFieldDefinition((FieldDefinitionHandle)MetadataTokens.Handle(field.OriginalDefinition.MetadataToken))
            .GetOffset();
        return offset < 0 ? null : offset;
    }

    public static bool IsExplicit(INamedTypeSymbol type)
    {
        if (Reader(type) is not { } reader)
        {
            return type.Attributes("StructLayout").FirstOrDefault()?.ConstructorArguments.FirstOrDefault().Value
                is (int)LayoutKind.Explicit
                    or (short)LayoutKind.Explicit;
        }

        return reader
            .GetTypeDefinition((TypeDefinitionHandle)MetadataTokens.Handle(type.OriginalDefinition.MetadataToken))
            .Attributes.HasFlag(TypeAttributes.ExplicitLayout);
    }

    private static MetadataReader? Reader(ISymbol symbol) =>
        symbol.OriginalDefinition.MetadataToken == 0 ? null : symbol.ContainingModule.GetMetadata()?.GetMetadataReader();
}
