using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>The exception of a member that the test has not set. It has the line to write, with the call's type arguments.</summary>
internal static class UnsetError
{
    private const string Helper = "UnsetFake";

    private static readonly SymbolDisplayFormat Short = SymbolDisplayFormat.MinimallyQualifiedFormat;

    /// <summary>An expression that makes the exception.</summary>
    public static string For(Slot slot)
    {
        List<ITypeParameterSymbol> open = [.. slot.Owner.TypeParameters, .. slot.Signature.TypeParameters];
        var member = SlotNames.MemberOf(slot.Method).ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        string[] arguments =
        [
            CSharpLiteral.Of(member),
            CSharpLiteral.Of(Line(slot, parameter => $"{{{open.FindLastIndex(other => other.Name == parameter.Name)}}}")),
            .. open.Select(parameter => $"typeof({Name(parameter)})"),
        ];
        return $"global::{Stamp.TypeNamespace}.{Helper}.Error({string.Join(", ", arguments)})";
    }

    public static void WriteHelper(CodeWriter code) =>
        code.Line(
            $$"""

            namespace {{Stamp.TypeNamespace}}
            {
                using System;
                using System.Linq;

                [global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
                internal static class {{Helper}}
                {
                    public static Exception Error(string member, string line, params Type[] types) =>
                        new NotImplementedException(
                            $"{member} is faked, and this test has not set it. Write: {string.Format(line, types.Select(Spell).ToArray<object>())}"
                                + Environment.NewLine
                                + "An assignment lasts for the async flow that made it, so make it in the test or its constructor. "
                                + "For a test server, set Server.PreserveExecutionContext = true before CreateClient()."
                        );

                    private static string Spell(Type type)
                    {
                        if (type.IsArray)
                        {
                            return $"{Spell(type.GetElementType())}[{new string(',', type.GetArrayRank() - 1)}]";
                        }

                        return Keyword(type) ?? Spell(type, type.GetGenericArguments());
                    }

                    // A nested type has the type arguments of those around it first.
                    private static string Spell(Type type, Type[] arguments)
                    {
                        var inherited = type.DeclaringType?.GetGenericArguments().Length ?? 0;
                        var outer = type.IsNested ? Spell(type.DeclaringType, arguments.Take(inherited).ToArray()) + "." : "";
                        var own = string.Join(", ", arguments.Skip(inherited).Select(Spell));
                        return outer + type.Name.Split('`')[0] + (own.Length == 0 ? "" : $"<{own}>");
                    }

                    private static string? Keyword(Type type) =>
                        type.FullName switch
                        {
                            "System.Boolean" => "bool",
                            "System.Int32" => "int",
                            "System.Int64" => "long",
                            "System.Single" => "float",
                            "System.Byte" or "System.Char" or "System.Decimal" or "System.Double" or "System.Object" or "System.String" =>
                                type.Name.ToLowerInvariant(),
                            _ => null,
                        };
                }
            }
            """.Replace("\r", "")
        );

    private static string Line(Slot slot, Func<ITypeParameterSymbol, string> spell)
    {
        var target = $"{slot.Owner.ShortHolder(spell)}.{slot.Name}";
        var lambda = $"{LambdaParameters(slot, spell)} => {If(slot.Signature.RefKind != RefKind.None, "ref ")}...";
        var typeArguments = FakeType.TypeList(slot.Signature.TypeParameters.Select(spell));
        return slot.Signature.IsGenericMethod ? $"{target}{typeArguments}({lambda});" : $"{target} = {lambda};";
    }

    private static string LambdaParameters(Slot slot, Func<ITypeParameterSymbol, string> spell)
    {
        // Before C# 14, a lambda with a modifier must name all its types.
        var hasTypes = slot.DelegateName is not null && slot.Signature.Parameters.Any(parameter => ModifiersOf(parameter).Length > 0);
        var parameters = slot
            .Signature.Parameters.Select(parameter => Declare(ModifiersOf(parameter), parameter.Type, Name(parameter)))
            .ToList();
        if (slot.Instance is { } instance)
        {
            parameters.Insert(0, Declare("", slot.Owner.Symbol, instance));
        }

        return parameters.Count == 1 && !hasTypes ? parameters[0] : $"({string.Join(", ", parameters)})";

        string Declare(string modifiers, ITypeSymbol type, string name) =>
            hasTypes ? $"{modifiers}{string.Concat(type.ToDisplayParts(Short).Select(Spell))} {name}" : name;

        string Spell(SymbolDisplayPart part) => part.Symbol is ITypeParameterSymbol parameter ? spell(parameter) : part.ToString();
    }

    private static string ModifiersOf(IParameterSymbol parameter) => If(Slot.IsScoped(parameter), "scoped ") + Passing(parameter);
}
