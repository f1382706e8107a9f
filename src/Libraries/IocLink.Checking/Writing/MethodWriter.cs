using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Writing;

/// <summary>Writes a method, constructor or operator.</summary>
internal static class MethodWriter
{
    public static string Write(IMethodSymbol method)
    {
        var baseArguments = If(method.MethodKind == MethodKind.Constructor, InitialValues.BaseArguments(method));
        var body = method.IsAbstract ? ";" : MemberWriter.StubBody;
        return Head(method) + If(baseArguments.Length > 0, $" : base{baseArguments}") + body;
    }

    /// <summary>All that stands before the body, or before a constructor's call of another.</summary>
    public static string Head(IMethodSymbol method, AttributeFilter? keeps = null) =>
        AttributesOf(method, keeps) + Modifiers.Of(method) + Signature(method, keeps);

    public static string AttributesOf(IMethodSymbol method, AttributeFilter? keeps) =>
        CSharpText.Attributes(method, "\n", keeps)
        + CSharpText.Attributes(method, method.GetReturnTypeAttributes(), "return: ", "\n", keeps);

    public static string Signature(IMethodSymbol method, AttributeFilter? keeps)
    {
        var parameters = $"({Parameters(method.Parameters, keeps: keeps)})";
        if (method.MethodKind == MethodKind.Constructor)
        {
            return Name(method.ContainingType) + parameters;
        }

        var inheritsConstraints = method.IsOverride || MemberWriter.IsExplicitImplementation(method);
        var constraints = inheritsConstraints ? NullableHints(method) : Constraints(method.TypeParameters);
        return ResultAndName(method, keeps) + parameters + constraints;
    }

    // Where constraints are inherited, T? means Nullable<T> unless the declaration says otherwise.
    private static string NullableHints(IMethodSymbol method)
    {
        var types = string.Concat(method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Select(Type));
        var nullable = method.TypeParameters.Where(parameter => !parameter.IsValueType && types.Contains(Name(parameter) + "?"));
        return string.Concat(
            nullable.Select(parameter => $" where {Name(parameter)} : {(parameter.IsReferenceType ? "class" : "default")}")
        );
    }

    private static string ResultAndName(IMethodSymbol method, AttributeFilter? keeps)
    {
        var named = MemberWriter.ExplicitlyImplemented(method) as IMethodSymbol ?? method;
        var owner = MemberWriter.InterfacePrefix(method);
        var result = RefPrefix(method.RefKind) + Type(method.ReturnType);
        var checkedKeyword = If(method.Name.StartsWith("op_Checked", StringComparison.Ordinal), "checked ");
        if (named.MethodKind == MethodKind.Conversion)
        {
            var conversion = named.Name == WellKnownMemberNames.ImplicitConversionName ? "implicit" : "explicit";
            return $"{conversion} {owner}operator {checkedKeyword}{result}";
        }

        if (named.MethodKind == MethodKind.UserDefinedOperator)
        {
            var token = SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(named.Name));
            return $"{result} {owner}operator {checkedKeyword}{token}";
        }

        return $"{result} {owner}{Name(named)}{TypeParameters(method.TypeParameters, keeps)}";
    }
}
