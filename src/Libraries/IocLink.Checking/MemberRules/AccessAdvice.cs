using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>The remedies for what callers cannot reach or create.</summary>
internal static class AccessAdvice
{
    public static string ForHidden(ISymbol declared, ISymbol found)
    {
        var subject = declared is IMethodSymbol { AssociatedSymbol: not null } accessor
            ? $"Its '{CSharpText.AccessorKeyword(accessor)}' accessor"
            : "It";
        var wanted = declared.Reach() == Reach.Everyone ? "public" : "protected";
        var actual = Microsoft.CodeAnalysis.CSharp.SyntaxFacts.GetText(found.DeclaredAccessibility);
        return $"{subject} is {actual}, so callers cannot reach it. Make it {wanted}.{OrHideConstructor(declared)}";
    }

    /// <summary>For a class's constructor, the other way out. A class that declares none has a public one.</summary>
    public static string OrHideConstructor(ISymbol declared)
    {
        if (
            declared is not IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: { IsReferenceType: true } type } constructor
        )
        {
            return "";
        }

        var edit = constructor.Parameters.IsEmpty
            ? $"declare 'private {type.Name}() {{ }}' in the abstract file"
            : "make the abstract file's constructor private";
        return $" Or, if only the plugin or a container creates {type.Name}, {edit}: then the plugin may have any constructors.";
    }
}
