using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.MemberRules;

/// <summary>Fields, constants and enum members.</summary>
internal static class FieldRules
{
    public static void Check(TypePair pair, IFieldSymbol declared, IFieldSymbol found)
    {
        if (Incompatibility(pair, declared, found) is { } advice)
        {
            pair.Report(Rules.IncompatibleMember, declared, found, advice);
        }
        else if (declared.IsConst && !Equals(declared.ConstantValue, found.ConstantValue) && SameUnderlyingType(declared, found))
        {
            pair.Report(Rules.DifferentValue, declared, found, "Callers have the declared value compiled in. Use the same value.");
        }

        NameRules.CheckTuples(pair, declared, found, declared.Type, found.Type);
        NullabilityRules.Check(pair, declared, found);
    }

    // An enum's underlying type is reported once, not for each of its members.
    private static bool SameUnderlyingType(IFieldSymbol declared, IFieldSymbol found) =>
        declared.ContainingType.EnumUnderlyingType?.SpecialType == found.ContainingType.EnumUnderlyingType?.SpecialType;

    private static string? Incompatibility(TypePair pair, IFieldSymbol declared, IFieldSymbol found) =>
        (declared, found) switch
        {
            _ when found.Reach() < declared.Reach() => "Callers cannot reach it. Give it the declared accessibility.",
            ({ IsConst: true }, { IsConst: false }) =>
                "Callers have the declared value compiled in, whatever the field holds. Make it const.",

            // A decimal constant is a static readonly field as well.
            ({ IsConst: false }, { IsConst: true }) when !(declared.IsReadOnly && found.Type.SpecialType == SpecialType.System_Decimal) =>
                "A constant has no storage for callers to read. Make it a static field.",
            ({ IsReadOnly: false }, { IsReadOnly: true }) or ({ RefKind: RefKind.Ref }, { RefKind: RefKind.RefReadOnly }) =>
                "Callers may write to it. Remove 'readonly', or declare it so.",
            _ when declared.IsVolatile != found.IsVolatile =>
                "'volatile' is part of the signature that the runtime binds. Write it as declared.",
            _ when declared.FixedSize != found.FixedSize => $"Callers index a buffer of {declared.FixedSize} elements. Use that length.",
            _ when Layout.IsExplicit(pair.Declared) && Layout.OffsetOf(declared) != Layout.OffsetOf(found) =>
                $"Callers rely on its declared place in memory. Give it [FieldOffset({Layout.OffsetOf(declared)})].",
            _ when Overlaps(pair, found) =>
                "It shares its memory with another field, which callers do not expect. Declare the layout, or drop it.",
            _ => null,
        };

    private static bool Overlaps(TypePair pair, IFieldSymbol found) =>
        !found.IsStatic
        && Layout.IsExplicit(pair.Found)
        && !Layout.IsExplicit(pair.Declared)
        && pair.Found.GetMembers()
            .OfType<IFieldSymbol>()
            .Count(other => other.Reach() > Reach.Nobody && Layout.OffsetOf(other) == Layout.OffsetOf(found)) > 1;
}
