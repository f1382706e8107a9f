using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Finds each declared member as the runtime does.</summary>
internal static class MemberMatcher
{
    public static IEnumerable<ISymbol> MembersToBind(TypePair pair) =>
        pair.Surface.MembersOf(pair.Declared).Where(member => IsBoundByName(member, pair.Declared));

    /// <summary>The member that callers will bind to. It is of the same kind as the declared one.</summary>
    public static ISymbol? Find(TypePair pair, ISymbol declared) => Find(pair.Map, pair.Found, declared);

    /// <summary>The same, for a member that callers ask <paramref name="owner"/> for.</summary>
    public static ISymbol? Find(TypeMap map, INamedTypeSymbol owner, ISymbol declared) =>
        Candidates(owner, declared).FirstOrDefault(candidate => Binds(map, declared, candidate));

    /// <summary>An accessor is looked up apart from its property, since an override may leave one to its base class.</summary>
    public static IMethodSymbol? FindAccessor(TypePair pair, IMethodSymbol declared) =>
        Candidates(pair.Found, declared).OfType<IMethodSymbol>().FirstOrDefault(candidate => pair.Map.SameSignature(declared, candidate));

    public static bool Binds(TypeMap map, ISymbol declared, ISymbol found)
    {
        if (declared.IsStatic != found.IsStatic)
        {
            return false;
        }

        return (declared, found) switch
        {
            (IMethodSymbol left, IMethodSymbol right) => map.SameSignature(left, right),
            (IFieldSymbol left, IFieldSymbol right) => map.Same(left.Type, right.Type) && TypeMap.SamePassing(left.RefKind, right.RefKind),
            (IPropertySymbol left, IPropertySymbol right) => PropertyBinds(map, left, right),
            (IEventSymbol left, IEventSymbol right) => map.Same(left.Type, right.Type),
            _ => false,
        };
    }

    private static bool PropertyBinds(TypeMap map, IPropertySymbol declared, IPropertySymbol found) =>
        declared.MetadataName == found.MetadataName
        && map.Same(declared.Type, found.Type)
        && TypeMap.SamePassing(declared.RefKind, found.RefKind)
        && map.SameParameters(declared.Parameters, found.Parameters);

    private static bool IsBoundByName(ISymbol member, INamedTypeSymbol type)
    {
        if (member is not IMethodSymbol method)
        {
            return member is IFieldSymbol or IPropertySymbol or IEventSymbol;
        }

        if (type.TypeKind == TypeKind.Delegate)
        {
            return method.MethodKind == MethodKind.DelegateInvoke;
        }

        return method.AssociatedSymbol is null && method.MethodKind != MethodKind.Destructor && !IsImplicitStructConstructor(method);
    }

    private static bool IsImplicitStructConstructor(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true, Parameters.IsEmpty: true }
        && member.ContainingType.IsValueType;

    // The runtime looks for methods in base classes too, but not for fields and constructors, and never in base interfaces.
    private static IEnumerable<ISymbol> Candidates(INamedTypeSymbol type, ISymbol member)
    {
        var isFieldOrConstructor = member is IFieldSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor };
        var owners = isFieldOrConstructor ? [type] : type.SelfAndBases();
        return owners.SelectMany(owner => owner.GetMembers(member.Name)).Where(candidate => !IsImplicitStructConstructor(candidate));
    }
}
