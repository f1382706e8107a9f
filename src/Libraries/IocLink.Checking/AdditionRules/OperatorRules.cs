using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.AdditionRules;

/// <summary>An undeclared operator is harmless, unless callers can already write the expression that it is for.</summary>
internal static class OperatorRules
{
    private const string Prefix = "op_";
    private const string Checked = "op_Checked";
    private const string Compound = "Assignment";
    private const string Remedy = "Declare it, or remove it.";

    /// <summary>By name, since the compiler turns an extension operator into an ordinary static method.</summary>
    public static bool IsOperator(ISymbol member) => member is IMethodSymbol && member.Name.StartsWith(Prefix, StringComparison.Ordinal);

    public static string? Problem(CallerView view, ISymbol added)
    {
        if (!IsOperator(added) || added.IsOverride)
        {
            return null;
        }

        var method = (IMethodSymbol)added;
        return CheckedProblem(view, method)
            ?? CompoundProblem(view, method)
            ?? ConversionProblem(view, method)
            ?? BuiltInProblem(view, method);
    }

    private static string? CheckedProblem(CallerView view, IMethodSymbol added)
    {
        if (!added.Name.StartsWith(Checked, StringComparison.Ordinal))
        {
            return null;
        }

        var rivals = KnownForSameOperands(view, added, Unchecked(added.Name));
        var isReplaced = rivals.Any(known => added.MethodKind != MethodKind.Conversion || known.ReturnType.Is(added.ReturnType));
        return isReplaced ? $"In a checked context, callers still run the unchecked operator. {Remedy}" : null;
    }

    private static string? CompoundProblem(CallerView view, IMethodSymbol added)
    {
        if (!added.Name.EndsWith(Compound, StringComparison.Ordinal))
        {
            return null;
        }

        return KnownForSameOperands(view, added, StaticFormOf(added.Name)).Any()
            ? $"Callers still run the static operator, and assign its result instead of changing the value in place. {Remedy}"
            : null;
    }

    private static string? ConversionProblem(CallerView view, IMethodSymbol added)
    {
        if (added.MethodKind != MethodKind.Conversion)
        {
            return null;
        }

        var givesBool = added is { Name: WellKnownMemberNames.ImplicitConversionName, ReturnType.SpecialType: SpecialType.System_Boolean };
        if (givesBool && view.Known(WellKnownMemberNames.TrueOperatorName).Count > 0)
        {
            return $"In a condition, callers still run operator true. {Remedy}";
        }

        if (added.Name == WellKnownMemberNames.ImplicitConversionName && LeadsToCompoundOperator(view, added))
        {
            return $"In a compound assignment, callers still run the static operator instead of converting the operand. {Remedy}";
        }

        var rival = Conversions(view).FirstOrDefault(known => CanReplace(view, known, added));
        return rival is null ? null : $"Callers still convert by way of '{Signatures.Of(rival)}'. {Remedy}";
    }

    // An operator that works in place comes first whenever it applies, however well the static one fits.
    private static bool LeadsToCompoundOperator(CallerView view, IMethodSymbol conversion)
    {
        var members = view.Pair.Declared.SelfAndBases().SelectMany(type => type.GetMembers());
        var names = members
            .Where(member => IsOperator(member) && member.Name.EndsWith(Compound, StringComparison.Ordinal))
            .Select(member => member.Name);
        return names.Any(name => Takes(name, conversion.ReturnType) && Takes(StaticFormOf(name), conversion.Parameters[0].Type));

        bool Takes(string name, ITypeSymbol operand) =>
            view.Known(name).Any(known => known.Parameters() is [.., var last] && AreRelated(view, operand, last.Type));
    }

    // A cast may put a built-in conversion before and after the operator.
    private static bool CanReplace(CallerView view, IMethodSymbol known, IMethodSymbol added) =>
        AreRelated(view, known.Parameters[0].Type, added.Parameters[0].Type) && AreRelated(view, known.ReturnType, added.ReturnType);

    private static bool AreRelated(CallerView view, ITypeSymbol first, ITypeSymbol second) =>
        IsBuiltIn(view, first, second) || IsBuiltIn(view, second, first);

    private static bool IsBuiltIn(CallerView view, ITypeSymbol from, ITypeSymbol to) =>
        view.Compilation.ClassifyCommonConversion(from, to) is { IsImplicit: true, IsUserDefined: false };

    private static string? BuiltInProblem(CallerView view, IMethodSymbol added)
    {
        if (added.MethodKind != MethodKind.UserDefinedOperator || !added.IsStatic)
        {
            return null;
        }

        var operands = added.Parameters.Select(parameter => parameter.Type).ToList();
        var joinsText = added.Name == WellKnownMemberNames.AdditionOperatorName && operands.Exists(IsString);
        if (joinsText && !KnownForSameOperands(view, added, added.Name).Any())
        {
            return $"Callers compile '+' with a string to joining text, and never run it. {Remedy}";
        }

        if (view.Known(added.Name).Count == 0 && operands.TrueForAll(operand => ConvertsTo(view, operand, IsNumber)))
        {
            return $"Callers convert the operands to numbers and use the built-in operator. {Remedy}";
        }

        var isFirstEquality = added.Name == WellKnownMemberNames.EqualityOperatorName && view.Known(added.Name).Count == 0;
        return isFirstEquality ? EqualityProblem(view, added, operands) : null;
    }

    private static string? EqualityProblem(CallerView view, IMethodSymbol added, List<ITypeSymbol> operands)
    {
        if (operands.TrueForAll(operand => ConvertsTo(view, operand, IsString)) && operands.Exists(IsString))
        {
            return $"Callers convert the operand to a string and compare that. {Remedy}";
        }

        // The operator between two values of the class itself is an error of UndeclaredMemberRules.
        var comparesReferences = operands.TrueForAll(operand => operand.IsReferenceType) && !operands.TrueForAll(added.ContainingType.Is);
        return comparesReferences ? $"Callers compile '==' to a comparison of references, as with null, and never run it. {Remedy}" : null;
    }

    private static bool ConvertsTo(CallerView view, ITypeSymbol operand, Func<ITypeSymbol, bool> isWanted)
    {
        var conversions = view.Known(WellKnownMemberNames.ImplicitConversionName).OfType<IMethodSymbol>();
        return isWanted(operand) || conversions.Any(known => known.Parameters[0].Type.Is(operand) && isWanted(known.ReturnType));
    }

    private static bool IsString(ITypeSymbol type) => type.SpecialType == SpecialType.System_String;

    private static bool IsNumber(ITypeSymbol type) => type.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_Double;

    private static IEnumerable<IMethodSymbol> Conversions(CallerView view) =>
        view.Known(WellKnownMemberNames.ImplicitConversionName)
            .Concat(view.Known(WellKnownMemberNames.ExplicitConversionName))
            .OfType<IMethodSymbol>();

    private static string StaticFormOf(string compound) => Unchecked(compound).Replace(Compound, "").Replace("Multiplication", "Multiply");

    private static string Unchecked(string name) => name.Replace(Checked, Prefix);

    private static IEnumerable<IMethodSymbol> KnownForSameOperands(CallerView view, IMethodSymbol added, string name) =>
        view.Known(name).OfType<IMethodSymbol>().Where(known => ShareOperands(view, OperandsOf(added), OperandsOf(known)));

    private static bool ShareOperands(CallerView view, CallShape first, CallShape second) =>
        first.Arguments.Count == second.Arguments.Count
        && !ArgumentFit.Compare(first, second, view.Compilation).Contains(Fit.NoCommonArgument);

    private static CallShape OperandsOf(IMethodSymbol method)
    {
        var types = method.Parameters.Select(parameter => parameter.Type);
        var operands = method.IsStatic ? types : types.Prepend(method.ContainingType);
        return new CallShape(
            [.. operands.Select(type => new CallShape.Argument(type, RefKind.None))],
            IsExpanded: false,
            UsesDefaults: false
        );
    }
}
