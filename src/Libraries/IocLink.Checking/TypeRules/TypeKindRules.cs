using IocLink.Checking.MemberRules;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.TypeRules;

/// <summary>What sort of type it is, and who can reach it.</summary>
internal static class TypeKindRules
{
    /// <summary>False if the types are too unlike for anything else to be worth comparing.</summary>
    public static bool Check(TypePair pair)
    {
        var declared = pair.Declared;
        var found = pair.Found;
        if (declared.TypeKind != found.TypeKind)
        {
            pair.ReportType($"Callers are compiled for its kind, so make it {WithArticle(declared.TypeKind)}.");
            return false;
        }

        if (found.Reach() < declared.Reach())
        {
            pair.ReportType(AccessAdvice.ForHidden(declared, found));
        }

        if (declared is { IsRecord: true, TypeKind: TypeKind.Class } && !found.IsRecord)
        {
            pair.ReportType("Callers use the members that the compiler gives a record. Make it a record.");
            return false;
        }

        return true;
    }

    private static string WithArticle(TypeKind kind) =>
        kind switch
        {
            TypeKind.Enum => "an enum",
            TypeKind.Interface => "an interface",
            _ => $"a {kind.ToString().ToLowerInvariant()}",
        };
}
