using System.Collections.Immutable;
using System.Globalization;
using IocLink.Checking.MemberRules;
using IocLink.Core.CodeWriting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking.Symbols;

/// <summary>Whether an attribute is written. Where one is optional, <see cref="CSharpText.IsKept"/> stands in.</summary>
public delegate bool AttributeFilter(ISymbol owner, AttributeData attribute);

/// <summary>The parts of declarations, as fully qualified C#. Roslyn's own generator drops records, scoping and more.</summary>
public static class CSharpText
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    // Besides what the checker counts, these shape the declaration or its nullability.
    private static readonly string[] KeptAttributes = ["Flags", "AttributeUsage", "IndexerName"];

    public static string Type(ITypeSymbol type) => type.ToDisplayString(Qualified);

    public static string Name(ISymbol symbol) =>
        SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    public static string If(bool condition, string text) => condition ? text : "";

    public static string Access(ISymbol symbol) => SyntaxFacts.GetText(symbol.DeclaredAccessibility) + " ";

    public static string RefPrefix(RefKind kind) =>
        kind switch
        {
            RefKind.None => "",
            RefKind.Ref => "ref ",
            _ => "ref readonly ",
        };

    public static string Passing(IParameterSymbol parameter) =>
        parameter.RefKind switch
        {
            RefKind.Out => "out ",
            RefKind.In => "in ",
            _ => RefPrefix(parameter.RefKind),
        };

    public static string ClassModifier(INamedTypeSymbol type) =>
        type switch
        {
            { IsStatic: true } => "static ",
            { IsAbstract: true } => "abstract ",
            { IsSealed: true } => "sealed ",
            _ => "",
        };

    public static string AccessorKeyword(IMethodSymbol accessor) =>
        accessor switch
        {
            { MethodKind: MethodKind.PropertyGet } => "get",
            { MethodKind: MethodKind.EventAdd } => "add",
            { MethodKind: MethodKind.EventRemove } => "remove",
            { IsInitOnly: true } => "init",
            _ => "set",
        };

    public static bool IsGenerated(ISymbol symbol) => symbol.IsImplicitlyDeclared || symbol.Has("CompilerGenerated");

    /// <summary>Whether a copy of the declaration needs the attribute.</summary>
    public static bool IsKept(ISymbol symbol, AttributeData attribute)
    {
        if (attribute.AttributeClass is not { } type)
        {
            return false;
        }

        return AttributeRules.IsSignature(symbol, attribute)
            || KeptAttributes.Any(name => type.Name == name + nameof(System.Attribute))
            || InformsAnalysisOfCallers(type)
            || type.Name.StartsWith("Caller", StringComparison.Ordinal);
    }

    public static string Attributes(ISymbol symbol, string separator = "\n", AttributeFilter? keeps = null) =>
        Attributes(symbol, symbol.GetAttributes(), "", separator, keeps);

    public static string Attributes(
        ISymbol symbol,
        IEnumerable<AttributeData> attributes,
        string target,
        string separator,
        AttributeFilter? keeps = null
    )
    {
        var kept = attributes.Where(attribute => (keeps ?? IsKept)(symbol, attribute));
        return string.Concat(kept.Select(attribute => Attribute(attribute, target) + separator));
    }

    public static string Attribute(AttributeData attribute, string target = "")
    {
        var positional = attribute.ConstructorArguments.Select(Argument);
        var named = attribute.NamedArguments.Select(argument => $"{argument.Key} = {Argument(argument.Value)}");
        var arguments = string.Join(", ", positional.Concat(named));
        var name = target + Type(attribute.AttributeClass!);
        return arguments.Length == 0 ? $"[{name}]" : $"[{name}({arguments})]";
    }

    public static string Constant(ITypeSymbol type, object? value)
    {
        if (value is null)
        {
            return DefaultOf(type);
        }

        var plain = WithoutNullable(type);
        if (plain.TypeKind != TypeKind.Enum)
        {
            return Literal(value);
        }

        var member = plain.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value));
        return member is null ? $"({Type(plain)})({Literal(value)})" : $"{Type(plain)}.{Name(member)}";
    }

    public static string Literal(object value) =>
        value switch
        {
            double.NaN => "double.NaN",
            double.PositiveInfinity => "double.PositiveInfinity",
            double.NegativeInfinity => "double.NegativeInfinity",
            float.NaN => "float.NaN",
            float.PositiveInfinity => "float.PositiveInfinity",
            float.NegativeInfinity => "float.NegativeInfinity",
            float number => number.ToString("R", CultureInfo.InvariantCulture) + "f",
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false) ?? "default",
        };

    public static string Parameters(IEnumerable<IParameterSymbol> parameters, bool keepsThis = true, AttributeFilter? keeps = null) =>
        string.Join(", ", parameters.Select(parameter => Parameter(parameter, keepsThis, keeps)));

    public static string TypeParameters(ImmutableArray<ITypeParameterSymbol> parameters, AttributeFilter? keeps = null)
    {
        if (parameters.IsEmpty)
        {
            return "";
        }

        return $"<{string.Join(", ", parameters.Select(parameter => TypeParameter(parameter, keeps)))}>";
    }

    public static string Constraints(ImmutableArray<ITypeParameterSymbol> parameters) => string.Concat(parameters.Select(WhereClause));

    // The rest of the namespace is for tools that look at the body.
    private static bool InformsAnalysisOfCallers(INamedTypeSymbol attributeType) =>
        attributeType.ContainingNamespace?.ToString() == "System.Diagnostics.CodeAnalysis"
        && !attributeType.Name.StartsWith("Exclude", StringComparison.Ordinal)
        && !attributeType.Name.Contains("Suppress");

    private static string DefaultOf(ITypeSymbol type) =>
        type switch
        {
            { NullableAnnotation: NullableAnnotation.Annotated } => "null",
            { IsValueType: true } => "default",
            _ => "default!",
        };

    private static ITypeSymbol WithoutNullable(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    private static string TypeParameter(ITypeParameterSymbol parameter, AttributeFilter? keeps)
    {
        var variance = parameter.Variance switch
        {
            VarianceKind.In => "in ",
            VarianceKind.Out => "out ",
            _ => "",
        };
        return Attributes(parameter, " ", keeps) + variance + Name(parameter);
    }

    private static string WhereClause(ITypeParameterSymbol parameter)
    {
        var constraints = string.Join(", ", ConstraintsOf(parameter));
        return constraints.Length == 0 ? "" : $" where {Name(parameter)} : {constraints}";
    }

    private static IEnumerable<string> ConstraintsOf(ITypeParameterSymbol parameter)
    {
        if (parameter.HasReferenceTypeConstraint)
        {
            yield return parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class";
        }

        if (parameter.HasUnmanagedTypeConstraint)
        {
            yield return "unmanaged";
        }
        else if (parameter.HasValueTypeConstraint)
        {
            yield return "struct";
        }

        if (parameter.HasNotNullConstraint)
        {
            yield return "notnull";
        }

        foreach (var type in parameter.ConstraintTypes)
        {
            yield return Type(type);
        }

        if (parameter.HasConstructorConstraint)
        {
            yield return "new()";
        }

        if (parameter.AllowsRefLikeType)
        {
            yield return "allows ref struct";
        }
    }

    private static string Parameter(IParameterSymbol parameter, bool keepsThis, AttributeFilter? keeps)
    {
        var isReceiver = keepsThis && parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };
        var isImplicitlyScoped = parameter.IsParams || parameter.RefKind == RefKind.Out;
        var isScoped = parameter.ScopedKind != ScopedKind.None && !isImplicitlyScoped;
        var modifiers = If(isReceiver, "this ") + If(parameter.IsParams, "params ") + If(isScoped, "scoped ") + Passing(parameter);
        var fallback = parameter.HasExplicitDefaultValue ? $" = {Constant(parameter.Type, parameter.ExplicitDefaultValue)}" : "";
        return $"{Attributes(parameter, " ", keeps)}{modifiers}{Type(parameter.Type)} {Name(parameter)}{fallback}";
    }

    private static string Argument(TypedConstant argument) =>
        argument switch
        {
            { IsNull: true } => "null",
            { Kind: TypedConstantKind.Array } => $"new {Type(argument.Type!)} {{ {string.Join(", ", argument.Values.Select(Argument))} }}",
            { Value: INamedTypeSymbol { IsUnboundGenericType: true } unbound } => $"typeof({unbound})",
            { Value: ITypeSymbol type } => $"typeof({Type(type)})",

            // A bare number would choose another overload of the attribute's constructor.
            { Kind: TypedConstantKind.Primitive, Value: not (null or string or char) and { } number } => CSharpLiteral.OfScalar(number)!,
            _ => Constant(argument.Type!, argument.Value),
        };
}
