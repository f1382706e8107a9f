using IocLink.Checking.AdditionRules;
using IocLink.Checking.MemberRules;
using IocLink.Checking.TypeRules;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking;

/// <summary>Every rule that the checker runs, in the order in which they report.</summary>
/// <remarks>
/// To add a rule, write a static <c>Check</c> method in <c>TypeRules</c> or <c>MemberRules</c> that reports through its
/// <see cref="TypePair"/>, and call it from the method below that has its kind of symbol. A rule about a member that only
/// the plugin has goes in <c>AdditionRules</c>. One that only compares an attribute is a row of
/// <see cref="KnownAttribute.All"/> instead. A rule runs on source and on metadata, and must give the same verdict for both.
/// </remarks>
internal static class RuleSet
{
    public static void CheckType(TypePair pair)
    {
        var areComparable = TypeKindRules.Check(pair);
        if (!areComparable)
        {
            return;
        }

        TypeShapeRules.Check(pair);
        ConstraintRules.Check(pair);
        AttributeRules.Check(pair, pair.Declared, pair.Found);
        AttributeUsageRules.Check(pair);
        StructRules.Check(pair);
        StructLayoutRules.Check(pair);
        NameRules.Check(pair);
        foreach (var member in MemberMatcher.MembersToBind(pair))
        {
            CheckMember(pair, member);
        }

        UndeclaredMemberRules.Check(pair);
        MissingBodyRules.Check(pair);
        PatternTypeRules.Check(pair);
        DiamondRules.Check(pair);
        CheckAdditions(pair);
    }

    /// <summary>Reports each member that only the plugin has, if callers would have been compiled to use it.</summary>
    private static void CheckAdditions(TypePair pair)
    {
        var view = new CallerView(pair);
        foreach (var added in view.Additions())
        {
            var advice = OverrideRules.Problem(view, added)
                ?? HidingRules.Problem(view, added)
                ?? OperatorRules.Problem(view, added)
                ?? OverloadRules.Problem(view, added)
                ?? PatternMemberRules.Problem(view, added)
                ?? ExtensionRules.Problem(view, added)
                ?? DefaultMemberRules.Problem(view, added);
            if (advice is not null)
            {
                pair.Report(Rules.DifferentCallerCode, pair.Declared, added, advice);
            }
        }
    }

    private static void CheckMember(TypePair pair, ISymbol declared)
    {
        if (MemberMatcher.Find(pair, declared) is not { } found)
        {
            UnboundMemberRules.Report(pair, declared);
            return;
        }

        AttributeRules.Check(pair, declared, found);
        switch (declared)
        {
            case IMethodSymbol method:
                CheckMethod(pair, method, (IMethodSymbol)found);
                break;
            case IFieldSymbol field:
                CheckField(pair, field, (IFieldSymbol)found);
                break;
            case IPropertySymbol property:
                CheckAccessor(pair, property.GetMethod, found);
                CheckAccessor(pair, property.SetMethod, found);
                break;
            case IEventSymbol declaredEvent:
                CheckAccessor(pair, declaredEvent.AddMethod, found);
                CheckAccessor(pair, declaredEvent.RemoveMethod, found);
                break;
        }
    }

    /// <summary>Also for constructors, operators, accessors and a delegate's Invoke.</summary>
    private static void CheckMethod(TypePair pair, IMethodSymbol declared, IMethodSymbol found)
    {
        var isCompatible = MethodRules.Check(pair, declared, found);
        if (isCompatible)
        {
            ReferenceRules.Check(pair, declared, found);
        }

        ConstraintRules.Check(pair, declared, found);
        DefaultValueRules.Check(pair, declared, found);
        RecordRules.Check(pair, declared, found);
        NameRules.Check(pair, declared, found);
        NullabilityRules.Check(pair, declared, found);
    }

    /// <summary>Also for constants and enum members.</summary>
    private static void CheckField(TypePair pair, IFieldSymbol declared, IFieldSymbol found)
    {
        FieldRules.Check(pair, declared, found);
        NameRules.Check(pair, declared, found);
        NullabilityRules.Check(pair, declared, found);
    }

    private static void CheckAccessor(TypePair pair, IMethodSymbol? declared, ISymbol foundPropertyOrEvent)
    {
        if (declared is null || !pair.Surface.Contains(declared))
        {
            return;
        }

        if (MemberMatcher.FindAccessor(pair, declared) is not { } found)
        {
            UnboundMemberRules.ReportAccessor(pair, declared, foundPropertyOrEvent);
            return;
        }

        CheckMethod(pair, declared, found);
    }
}
