using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.CodeFixes.Writing;

/// <summary>Writes a method, constructor or operator.</summary>
internal static class MethodWriter
{
    public static string Write(IMethodSymbol method)
    {
        var attributes = Attributes(method) + Attributes(method, method.GetReturnTypeAttributes(), "return: ", "\n");
        var declaration = method.MethodKind == MethodKind.Constructor ? Constructor(method) : Method(method);
        return attributes + Modifiers.Of(method) + declaration;
    }

    private static string Constructor(IMethodSymbol constructor)
    {
        var baseArguments = InitialValues.BaseArguments(constructor);
        var baseCall = baseArguments.Length == 0 ? "" : $" : base{baseArguments}";
        return $"{Name(constructor.ContainingType)}({Parameters(constructor.Parameters)}){baseCall}{MemberWriter.StubBody}";
    }

    private static string Method(IMethodSymbol method)
    {
        var inheritsConstraints = method.IsOverride || MemberWriter.IsExplicitImplementation(method);
        var constraints = inheritsConstraints ? "" : Constraints(method.TypeParameters);
        var body = method.IsAbstract ? ";" : MemberWriter.StubBody;
        return $"{ResultAndName(method)}({Parameters(method.Parameters)}){constraints}{body}";
    }

    private static string ResultAndName(IMethodSymbol method)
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

        return $"{result} {owner}{Name(named)}{TypeParameters(method.TypeParameters)}";
    }
}
