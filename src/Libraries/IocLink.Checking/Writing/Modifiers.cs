using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Writing;

/// <summary>The keywords that start a member's declaration, each followed by a space.</summary>
internal static class Modifiers
{
    public static string Of(ISymbol member)
    {
        var staticKeyword = If(member.IsStatic, "static ");
        var unsafeKeyword = If(MentionsPointer(member), "unsafe ");
        if (MemberWriter.IsExplicitImplementation(member))
        {
            return staticKeyword + unsafeKeyword;
        }

        var readonlyKeyword = If(member is IMethodSymbol method && NeedsReadOnly(method), "readonly ");
        return AccessUnlessImplied(member) + staticKeyword + Dispatch(member) + readonlyKeyword + unsafeKeyword;
    }

    /// <summary>In a readonly struct, every method is readonly without saying so.</summary>
    public static bool NeedsReadOnly(IMethodSymbol method) => method.IsReadOnly && !method.ContainingType.IsReadOnly;

    public static bool MentionsPointer(ISymbol? symbol) =>
        symbol switch
        {
            IPointerTypeSymbol or IFunctionPointerTypeSymbol => true,
            IArrayTypeSymbol array => MentionsPointer(array.ElementType),
            INamedTypeSymbol type => type.TypeArguments.Any(MentionsPointer),
            IMethodSymbol method => MentionsPointer(method.ReturnType) || method.Parameters.Any(MentionsPointer),
            IPropertySymbol property => MentionsPointer(property.Type) || property.Parameters.Any(MentionsPointer),
            IParameterSymbol parameter => MentionsPointer(parameter.Type),
            IFieldSymbol field => MentionsPointer(field.Type),
            IEventSymbol declared => MentionsPointer(declared.Type),
            _ => false,
        };

    private static string AccessUnlessImplied(ISymbol member) =>
        member is { ContainingType.TypeKind: TypeKind.Interface, DeclaredAccessibility: Accessibility.Public } ? "" : Access(member);

    private static string Dispatch(ISymbol member)
    {
        // An interface's instance member is virtual or abstract unless it says otherwise.
        if (member is { ContainingType.TypeKind: TypeKind.Interface, IsStatic: false })
        {
            return If(!member.IsDispatched(), "sealed ");
        }

        return If(member.IsSealed, "sealed ")
            + If(member.IsAbstract, "abstract ")
            + If(member.IsVirtual, "virtual ")
            + If(member.IsOverride, "override ");
    }
}
