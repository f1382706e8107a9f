using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Faking;

internal static class TypeAccess
{
    /// <summary>Whether each type that makes up this one has that reach.</summary>
    public static bool IsAtLeast(ITypeSymbol? type, Reach reach) =>
        type switch
        {
            IArrayTypeSymbol array => IsAtLeast(array.ElementType, reach),
            IPointerTypeSymbol pointer => IsAtLeast(pointer.PointedAtType, reach),
            INamedTypeSymbol { TypeKind: not TypeKind.Error } named => named.Reach() >= reach
                && named.TypeArguments.Append(named.ContainingType).All(part => IsAtLeast(part, reach)),
            _ => true,
        };
}
