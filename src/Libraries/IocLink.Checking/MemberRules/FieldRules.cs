using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Fields, constants and enum members.</summary>
internal static class FieldRules
{
    public static void Check(TypePair pair, IFieldSymbol declared, IFieldSymbol found)
    {
        var advice = UseProblem(declared, found) ?? LayoutProblem(pair, declared, found);
        if (advice is not null)
        {
            pair.Report(Rules.IncompatibleMember, declared, found, advice);
            return;
        }

        if (declared.IsConst && !Equals(declared.ConstantValue, found.ConstantValue) && SameUnderlyingType(declared, found))
        {
            pair.Report(Rules.DifferentValue, declared, found, "Callers have the declared value compiled in. Use the same value.");
        }

        if (declared.IsConst && Constants.AreEqualButDistinct(declared.ConstantValue, found.ConstantValue))
        {
            var difference = Constants.Difference(declared.ConstantValue!, found.ConstantValue!);
            pair.Report(Rules.DifferentCallerCode, declared, found, $"Callers have the declared value compiled in. {difference}");
        }
    }

    // An enum's underlying type is reported once, not for each of its members.
    private static bool SameUnderlyingType(IFieldSymbol declared, IFieldSymbol found) =>
        declared.ContainingType.EnumUnderlyingType?.SpecialType == found.ContainingType.EnumUnderlyingType?.SpecialType;

    private static string? UseProblem(IFieldSymbol declared, IFieldSymbol found)
    {
        if (found.Reach() < declared.Reach())
        {
            return AccessAdvice.ForHidden(declared, found);
        }

        if (declared.IsConst && !found.IsConst)
        {
            return "Callers have the declared value compiled in, whatever the field holds. Make it const.";
        }

        if (LosesStorage(declared, found))
        {
            return "A constant has no storage for callers to read. Make it a static field.";
        }

        if (BecomesReadOnly(declared, found))
        {
            return "Callers may write to it. Remove 'readonly', or declare it so.";
        }

        if (declared.IsVolatile != found.IsVolatile)
        {
            return "'volatile' is part of the signature that the runtime binds. Write it as declared.";
        }

        return null;
    }

    private static bool LosesStorage(IFieldSymbol declared, IFieldSymbol found)
    {
        // A decimal constant is a static readonly field as well.
        if (declared.IsReadOnly && found.Type.SpecialType == SpecialType.System_Decimal)
        {
            return false;
        }

        return !declared.IsConst && found.IsConst;
    }

    private static bool BecomesReadOnly(IFieldSymbol declared, IFieldSymbol found) =>
        (!declared.IsReadOnly && found.IsReadOnly) || (declared.RefKind == RefKind.Ref && found.RefKind == RefKind.RefReadOnly);

    private static string? LayoutProblem(TypePair pair, IFieldSymbol declared, IFieldSymbol found)
    {
        if (declared.FixedSize != found.FixedSize)
        {
            return $"Callers index a buffer of {declared.FixedSize} elements. Use that length.";
        }

        var isLayoutDeclared = Layout.IsExplicit(pair.Declared);
        if (isLayoutDeclared && Layout.OffsetOf(declared) != Layout.OffsetOf(found))
        {
            return $"Callers rely on its declared place in memory. Give it [FieldOffset({Layout.OffsetOf(declared)})].";
        }

        if (!isLayoutDeclared && OverlapsReachableField(found, pair.Found))
        {
            return "It shares its memory with another field, which callers do not expect. Declare the layout, or drop it.";
        }

        return null;
    }

    private static bool OverlapsReachableField(IFieldSymbol field, INamedTypeSymbol owner)
    {
        if (field.IsStatic || !Layout.IsExplicit(owner))
        {
            return false;
        }

        var offset = Layout.OffsetOf(field);
        var reachable = owner.GetMembers().OfType<IFieldSymbol>().Where(other => other.Reach() > Reach.Nobody);
        return reachable.Count(other => Layout.OffsetOf(other) == offset) > 1;
    }
}
