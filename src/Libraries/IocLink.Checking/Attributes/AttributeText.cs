using System.Globalization;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking.Attributes;

/// <summary>Shows and compares attributes. The two sides come from different compilations, so types compare by name.</summary>
internal static class AttributeText
{
    private const string Suffix = nameof(Attribute);

    /// <summary>As a person would write it.</summary>
    public static string Show(AttributeData attribute)
    {
        var type = attribute.AttributeClass!;
        var name = type.Name.EndsWith(Suffix, StringComparison.Ordinal) ? type.Name.Remove(type.Name.Length - Suffix.Length) : type.Name;
        if (type.IsGenericType)
        {
            name += $"<{string.Join(", ", type.TypeArguments.Select(Signatures.Brief))}>";
        }

        var positional = attribute.ConstructorArguments.Select(argument => argument.ToCSharpString());
        var named = attribute.NamedArguments.Select(argument => $"{argument.Key} = {argument.Value.ToCSharpString()}");
        var arguments = string.Join(", ", positional.Concat(named));
        return arguments.Length == 0 ? $"[{name}]" : $"[{name}({arguments})]";
    }

    public static bool SameClass(AttributeData left, AttributeData right) => NameOf(left.AttributeClass) == NameOf(right.AttributeClass);

    public static bool Same(AttributeData left, AttributeData right)
    {
        if (!SameClass(left, right))
        {
            return false;
        }

        return !IsReadable(left) || !IsReadable(right) || ArgumentsOf(left).SetEquals(ArgumentsOf(right));
    }

    /// <summary>False if an assembly that it needs is not at hand, or while its source does not compile.</summary>
    public static bool IsReadable(AttributeData attribute) =>
        attribute.AttributeConstructor?.Parameters.Length == attribute.ConstructorArguments.Length
        && attribute.ConstructorArguments.All(argument => argument.Kind != TypedConstantKind.Error);

    // By name, because [Authorize("Staff")] and [Authorize(Policy = "Staff")] say the same.
    private static HashSet<string> ArgumentsOf(AttributeData attribute)
    {
        var names = attribute.AttributeConstructor!.Parameters.Select(parameter => parameter.Name);
        var positional = names.Zip(attribute.ConstructorArguments, (name, value) => (Name: name, Value: value));
        var named = attribute.NamedArguments.Select(argument => (Name: argument.Key, argument.Value));
        var given = positional.Concat(named).Where(argument => !argument.Value.IsNull);
        return [.. given.Select(argument => $"{argument.Name.ToUpperInvariant()}={ValueOf(attribute, argument.Name, argument.Value)}")];
    }

    private static string ValueOf(AttributeData attribute, string name, TypedConstant value)
    {
        var isCommaSeparatedSet = name is "Roles" or "AuthenticationSchemes" && AttributeKinds.IsAuthorization(attribute);
        if (isCommaSeparatedSet && value is { Kind: TypedConstantKind.Primitive, Value: string list })
        {
            return string.Join(",", list.Split(',').Select(item => item.Trim()).OrderBy(item => item, StringComparer.Ordinal));
        }

        return ValueOf(value);
    }

    private static string ValueOf(TypedConstant value) =>
        value switch
        {
            { IsNull: true } => "null",
            { Kind: TypedConstantKind.Array } => $"[{string.Join(", ", value.Values.Select(ValueOf))}]",
            { Value: ITypeSymbol type } => NameOf(type),
            { Value: string text } => SymbolDisplay.FormatLiteral(text, quote: true),
            _ => Convert.ToString(value.Value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string NameOf(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => $"{NameOf(array.ElementType)}[{array.Rank}]",
            INamedTypeSymbol { IsGenericType: true, IsUnboundGenericType: false } generic =>
                $"{generic.FullMetadataName()}<{string.Join(",", generic.TypeArguments.Select(NameOf))}>",
            INamedTypeSymbol named => named.FullMetadataName(),
            _ => type?.ToDisplayString() ?? "",
        };
}
