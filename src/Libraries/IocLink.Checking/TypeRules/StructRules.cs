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
        var (declared, found) = (pair.Declared, pair.Found);
        if (declared.TypeKind != TypeKind.Struct)
        {
            return;
        }

        if (found.IsRefLikeType && !declared.IsRefLikeType)
        {
            pair.ReportType("Callers may box it or store it in a class. Remove 'ref', or declare it so.");
        }

        if (
            declared.IsReadOnly
            && !found.IsReadOnly
            && found.GetMembers().OfType<IMethodSymbol>().Any(method => method.MayMutate(pair.Map.PluginCompilation))
        )
        {
            pair.ReportType(
                "Callers make no defensive copy of a readonly struct, so their read-only values could change. Make it readonly."
            );
        }

        var allowed = Contents(declared, 0);
        if (
            !allowed.Any(IsReference)
            && Contents(found, 0).FirstOrDefault(part => !allowed.Any(known => pair.Map.Same(known, part))) is { } extra
        )
        {
            pair.ReportType(
                $"As declared it holds no {(IsReference(extra) ? "reference" : extra.Name)}, so callers may treat it as unmanaged memory. Remove that field, or add one such as "
                    + $"'private readonly {(IsReference(extra) ? "object" : extra.Name)} _state;' to the declaration."
            );
        }
    }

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

        var members = type.GetMembers().Where(member => !member.IsStatic).ToList();
        var parts = members
            .OfType<IFieldSymbol>()
            .SelectMany(field => field.RefKind == RefKind.None ? Contents(field.Type, depth + 1) : [type])
            .ToList();

        // Some storage has no field symbol, such as that of an event.
        return parts.Count == 0 ? [type] : parts;
    }
}
