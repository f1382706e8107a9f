using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>What the compiler concludes from a struct's modifiers and private fields, and lets callers rely on.</summary>
internal static class StructRules
{
    // Generic structs can nest without end in code that does not compile.
    private const int MaxDepth = 32;

    public static void Check(TypePair pair)
    {
        if (pair.Declared.TypeKind != TypeKind.Struct)
        {
            return;
        }

        CheckRefLike(pair);
        CheckReadOnly(pair);
        CheckUnmanaged(pair);
    }

    private static void CheckRefLike(TypePair pair)
    {
        if (pair.Found.IsRefLikeType && !pair.Declared.IsRefLikeType)
        {
            pair.ReportType("Callers may box it or store it in a class. Remove 'ref', or declare it so.");
        }
    }

    private static void CheckReadOnly(TypePair pair)
    {
        if (!pair.Declared.IsReadOnly || pair.Found.IsReadOnly)
        {
            return;
        }

        if (pair.Found.GetMembers().OfType<IMethodSymbol>().Any(method => method.MayMutate(pair.Map.PluginCompilation)))
        {
            pair.ReportType(
                "Callers make no defensive copy of a readonly struct, so their read-only values could change. Make it readonly."
            );
        }
    }

    private static void CheckUnmanaged(TypePair pair)
    {
        var allowed = Contents(pair.Declared, depth: 0);
        if (allowed.Any(IsReference))
        {
            return;
        }

        var extra = Contents(pair.Found, depth: 0).FirstOrDefault(part => !allowed.Any(known => pair.Map.Same(known, part)));
        if (extra is null)
        {
            return;
        }

        var content = IsReference(extra) ? "reference" : extra.Name;
        var fieldType = IsReference(extra) ? "object" : extra.Name;
        var field = pair
            .Found.InstanceFields()
            .FirstOrDefault(field => Contents(field.Type, depth: 1).Contains(extra, SymbolEqualityComparer.Default));
        var name = field is null ? "what stores it" : StorageName(field);
        pair.ReportType(
            $"As declared it holds no {content}, so callers may treat it as unmanaged memory. "
                + $"Remove {name}, or add a field such as 'private readonly {fieldType} _state;' to the declaration."
        );
    }

    // The field of a primary constructor's parameter is called <name>P.
    private static string StorageName(IFieldSymbol field) => field.AssociatedSymbol?.Name ?? field.Name.TrimStart('<').Split('>')[0];

    private static bool IsReference(ITypeSymbol part) => part is not ITypeParameterSymbol;

    /// <summary>The types stored in a struct that keep it from being unmanaged, or might.</summary>
    private static List<ITypeSymbol> Contents(ITypeSymbol type, int depth)
    {
        if (type.IsUnmanagedType || type.TypeKind == TypeKind.Error || depth > MaxDepth)
        {
            return [];
        }

        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct })
        {
            return [type];
        }

        var fields = type.InstanceFields();
        var parts = fields.SelectMany(field => field.RefKind == RefKind.None ? Contents(field.Type, depth + 1) : [type]).ToList();

        // Some storage has no field symbol, such as that of an event.
        return parts.Count == 0 ? [type] : parts;
    }
}
