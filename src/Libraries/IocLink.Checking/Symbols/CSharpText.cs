using System.Collections.Immutable;
using System.Globalization;
using IocLink.Checking.MemberRules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking.Symbols;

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

    public static bool IsKept(ISymbol symbol, AttributeData attribute) =>
        AttributeRules.IsSignature(symbol, attribute)
        || KeptAttributes.Any(name => attribute.AttributeClass?.Name == name + nameof(System.Attribute))
        || (
            attribute.AttributeClass is { } type
            && type.ContainingNamespace?.ToString() == "System.Diagnostics.CodeAnalysis"
            && !type.Name.StartsWith("Exclude", StringComparison.Ordinal)
            && !type.Name.Contains("Suppress")
        )
        || attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true;

    public static string Attributes(ISymbol symbol, string separator = "\n") => Attributes(symbol, symbol.GetAttributes(), "", separator);

    public static string Attributes(ISymbol symbol, IEnumerable<AttributeData> attributes, string target, string separator) =>
        string.Concat(
            attributes.Where(attribute => IsKept(symbol, attribute)).Select(attribute => Attribute(attribute, target) + separator)
        );

    public static string Attribute(AttributeData attribute, string target = "")
    {
        var arguments = attribute
            .ConstructorArguments.Select(Argument)
            .Concat(attribute.NamedArguments.Select(named => $"{named.Key} = {Argument(named.Value)}"))
            .ToList();
        return $"[{target}{Type(attribute.AttributeClass!)}{If(arguments.Count > 0, $"({string.Join(", ", arguments)})")}]";
    }

    public static string Constant(ITypeSymbol type, object? value)
    {
        var plain = type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
        if (value is not null && plain.TypeKind == TypeKind.Enum)
        {
            var member = plain.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value));
            return member is null ? $"({Type(plain)})({Literal(value)})" : $"{Type(plain)}.{Name(member)}";
        }

        return value is not null ? Literal(value)
            : type.NullableAnnotation == NullableAnnotation.Annotated ? "null"
            : type.IsValueType ? "default"
            : "default!";
    }

    public static string Literal(object value) =>
        value switch
        {
            double number when double.IsNaN(number) || double.IsInfinity(number) => double.IsNaN(number) ? "double.NaN"
            : number > 0 ? "double.PositiveInfinity"
            : "double.NegativeInfinity",
            float number when float.IsNaN(number) || float.IsInfinity(number) => Literal((double)number).Replace("double", "float"),
            float number => number.ToString("R", CultureInfo.InvariantCulture) + "f",
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false) ?? "default",
        };

    public static string Parameters(IEnumerable<IParameterSymbol> parameters, bool keepsThis = true) =>
        string.Join(", ", parameters.Select(parameter => Parameter(parameter, keepsThis)));

    public static string TypeParameters(ImmutableArray<ITypeParameterSymbol> parameters) =>
        If(
            parameters.Length > 0,
            $"<{string.Join(", ", parameters.Select(parameter => Attributes(parameter, " ") + If(parameter.Variance != VarianceKind.None, $"{parameter.Variance} ".ToLowerInvariant()) + Name(parameter)))}>"
        );

    public static string Constraints(ImmutableArray<ITypeParameterSymbol> parameters) =>
        string.Concat(
            parameters.Select(parameter =>
            {
                string[] constraints =
                [
                    If(
                        parameter.HasReferenceTypeConstraint,
                        parameter.ReferenceTypeConstraintNullableAnnotation == NullableAnnotation.Annotated ? "class?" : "class"
                    ),
                    parameter.HasUnmanagedTypeConstraint ? "unmanaged" : If(parameter.HasValueTypeConstraint, "struct"),
                    If(parameter.HasNotNullConstraint, "notnull"),
                    .. parameter.ConstraintTypes.Select(Type),
                    If(parameter.HasConstructorConstraint, "new()"),
                    If(parameter.AllowsRefLikeType, "allows ref struct"),
                ];
                var list = string.Join(", ", constraints.Where(constraint => constraint.Length > 0));
                return If(list.Length > 0, $" where {Name(parameter)} : {list}");
            })
        );

    private static string Parameter(IParameterSymbol parameter, bool keepsThis)
    {
        var isReceiver = keepsThis && parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };
        var isScoped = parameter.ScopedKind != ScopedKind.None && !parameter.IsParams && (parameter.RefKind != RefKind.Out);
        var passing = parameter.RefKind switch
        {
            RefKind.Out => "out ",
            RefKind.In => "in ",
            var kind => RefPrefix(kind),
        };
        var fallback = parameter.HasExplicitDefaultValue ? $" = {Constant(parameter.Type, parameter.ExplicitDefaultValue)}" : "";
        return $"{Attributes(parameter, " ")}{If(isReceiver, "this ")}{If(parameter.IsParams, "params ")}{If(isScoped, "scoped ")}{passing}{Type(parameter.Type)} {Name(parameter)}{fallback}";
    }

    private static string Argument(TypedConstant argument) =>
        argument switch
        {
            { IsNull: true } => "null",
            { Kind: TypedConstantKind.Array } => $"new {Type(argument.Type!)} {{ {string.Join(", ", argument.Values.Select(Argument))} }}",
            { Value: INamedTypeSymbol { IsUnboundGenericType: true } unbound } => $"typeof({unbound})",
            { Value: ITypeSymbol type } => $"typeof({Type(type)})",
            _ => Constant(argument.Type!, argument.Value),
        };

    public static bool IsGenerated(ISymbol symbol) => symbol.IsImplicitlyDeclared || symbol.Has("CompilerGenerated");
}
