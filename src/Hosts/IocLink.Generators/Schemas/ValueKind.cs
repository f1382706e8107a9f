using IocLink.Core.CodeWriting;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Schemas;

/// <summary>How text becomes a value of one type.</summary>
/// <param name="Expected">What to tell somebody whose value does not fit.</param>
/// <param name="Form">How a value gets compiled in.</param>
/// <param name="Item">The type without list or nullability.</param>
/// <param name="Parse">Writes the expression that parses <c>text</c>.</param>
internal sealed record ValueKind(string Expected, ValueForm Form, ITypeSymbol Item, Func<TypeNames, string> Parse)
{
    private const string Invariant = "global::System.Globalization.CultureInfo.InvariantCulture";
    private const string Globalization = "global::System.Globalization";

    public bool IsJson { get; private init; }

    public static ValueKind? Of(IPropertySymbol property) =>
        Of(property.Type, property.Marker("Separator").Arguments().FirstOrDefault() as char? ?? ',', property.Marker("Json") is not null);

    public static bool IsScalar(ITypeSymbol type) => Scalar(type) is not null;

    /// <summary>Null unless the type is a known list, array or set.</summary>
    public static ITypeSymbol? ItemOfList(ITypeSymbol type)
    {
        if (ConversionFromList(type) is null)
        {
            return null;
        }

        return type is IArrayTypeSymbol array ? array.ElementType : ((INamedTypeSymbol)type).TypeArguments[0];
    }

    /// <summary>C# that makes a known list, array or set from an expression of <c>List</c>.</summary>
    public static string FromList(ITypeSymbol type, string list, string itemType) =>
        ConversionFromList(type)!.Replace("{1}", itemType).Replace("{0}", list);

    /// <summary>Null if no variable can have the type.</summary>
    public static ValueKind? Of(ITypeSymbol type, char separator, bool isJson)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable)
        {
            var inner = Of(nullable.TypeArguments[0], separator, isJson);
            return inner?.Form == ValueForm.Constant ? inner with { Form = ValueForm.Literal } : inner;
        }

        if (isJson)
        {
            return Json(type);
        }

        return Scalar(type) ?? List(type, separator) ?? Json(type);
    }

    private static ValueKind? Scalar(ITypeSymbol type)
    {
        ValueKind Kind(string expected, ValueForm form, string parse) =>
            new(expected, form, type, names => parse.Replace("TYPE", names.Of(type)));
        ValueKind Whole(string range) =>
            Kind("a whole number" + range, ValueForm.Constant, $"TYPE.Parse(text, {Globalization}.NumberStyles.Integer, {Invariant})");
        ValueKind Date(string example, string styles) =>
            Kind($"a date such as {example}", ValueForm.Literal, $"TYPE.Parse(EnvText.IsoDate(text), {Invariant}{styles})");
        var fraction = $"TYPE.Parse(text, {Globalization}.NumberStyles.Float, {Invariant})";
        return type.FullName() switch
        {
            "System.String" => Kind("text", ValueForm.Constant, "text"),
            "System.Char" => Kind("one character", ValueForm.Constant, "char.Parse(text)"),
            "System.Boolean" => Kind("true or false (or 1/0, yes/no, on/off)", ValueForm.Constant, "EnvText.ToBoolean(text)"),
            "System.Byte" => Whole(" from 0 to 255"),
            "System.SByte" => Whole(" from -128 to 127"),
            "System.Int16" => Whole(" from -32768 to 32767"),
            "System.UInt16" => Whole(" from 0 to 65535"),
            "System.Int32" => Whole(" (32-bit)"),
            "System.Int64" => Whole(""),
            "System.UInt32" or "System.UInt64" => Whole(" that is not negative"),
            "System.Decimal" => Kind("a number such as 1.5", ValueForm.Constant, fraction),
            "System.Double" or "System.Single" => Kind("a number such as 1.5", ValueForm.Constant, $"(TYPE)EnvText.Finite({fraction})"),
            "System.Uri" => Kind("an absolute URL, with its scheme", ValueForm.Literal, "EnvText.ToUri(text)"),
            "System.TimeSpan" => Kind(
                "a duration such as 00:00:30, 1.12:00:00, 500ms, 30s, 5m, 2h or 7d",
                ValueForm.Literal,
                "EnvText.ToTimeSpan(text)"
            ),
            "System.Guid" => Kind("a GUID", ValueForm.Literal, "TYPE.Parse(text.Trim())"),
            "System.DateOnly" => Date("2030-12-31", ""),
            "System.DateTime" => Date("2030-12-31 or 2030-12-31T23:59:00Z", $", {Globalization}.DateTimeStyles.AdjustToUniversal"),
            "System.DateTimeOffset" => Date("2030-12-31T23:59:00+01:00", $", {Globalization}.DateTimeStyles.AssumeUniversal"),
            "System.TimeOnly" => Kind("a time such as 23:59", ValueForm.Literal, $"TYPE.Parse(text, {Invariant})"),
            "System.Version" => Kind("a version such as 1.2.3", ValueForm.Reparsed, "TYPE.Parse(text)"),
            _ when type.TypeKind == TypeKind.Enum => Enumeration(type),
            _ when IsParsable(type) => Kind($"a valid {type.Name}", ValueForm.Reparsed, "Parse<TYPE>(text)"),
            _ => null,
        };
    }

    private static ValueKind Enumeration(ITypeSymbol type)
    {
        var members = type.GetMembers().OfType<IFieldSymbol>().Select(member => member.Name);
        var isFlags = type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(FlagsAttribute));
        string Parse(TypeNames names) =>
            $"({names.Of(type)})EnvText.ToEnum(typeof({names.Of(type)}), {CSharpLiteral.OfScalar(isFlags)}, text)";
        return new ValueKind($"one of {string.Join(", ", members)}", ValueForm.Constant, type, Parse);
    }

    private static bool IsParsable(ITypeSymbol type)
    {
        var parsables = type.AllInterfaces.Where(candidate => candidate.FullName() == "System.IParsable");
        return parsables.Any(parsable => SymbolEqualityComparer.Default.Equals(parsable.TypeArguments[0], type));
    }

    private static ValueKind? List(ITypeSymbol type, char separator)
    {
        if (ItemOfList(type) is not { } itemType || Scalar(itemType) is not { } item)
        {
            return null;
        }

        var conversion = ConversionFromList(type)!;

        string Parse(TypeNames names)
        {
            var list = $"EnvText.ToList(text, {CSharpLiteral.OfScalar(separator)}, text => {item.Parse(names)})";
            return FromList(type, list, names.Of(item.Item));
        }

        // A collection expression cannot make a set's interface, and .NET Standard's immutable types lack their builders.
        var hasLiteral = item.Form != ValueForm.Reparsed && !conversion.Contains("HashSet") && !conversion.Contains("Immutable");
        var form = hasLiteral ? ValueForm.Literal : ValueForm.Reparsed;
        return new ValueKind($"a list separated by '{separator}', each item {item.Expected}", form, item.Item, Parse);
    }

    /// <summary>C# that makes the type from the list {0} with items of the type {1}, or null if it is no known collection.</summary>
    private static string? ConversionFromList(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { Rank: 1 })
        {
            return "{0}.ToArray()";
        }

        return type.FullName().Replace("System.Collections.", "") switch
        {
            "Generic.List" or "Generic.IList" or "Generic.ICollection" => "{0}",
            "Generic.IReadOnlyList" or "Generic.IReadOnlyCollection" or "Generic.IEnumerable" => "{0}.AsReadOnly()",
            "Generic.HashSet" or "Generic.ISet" or "Generic.IReadOnlySet" => "new global::System.Collections.Generic.HashSet<{1}>({0})",
            "Immutable.ImmutableArray" or "Immutable.ImmutableList" or "Immutable.ImmutableHashSet" =>
                $"global::{type.FullName()}.CreateRange({{0}})",
            _ => null,
        };
    }

    private static ValueKind? Json(ITypeSymbol type)
    {
        if (!IsCollection(type) && !IsUserType(type))
        {
            return null;
        }

        var expected = $"JSON for {ShortName(type).TrimEnd('?')}{Members(type)}";
        return new ValueKind(expected, ValueForm.Reparsed, type, names => $"FromJson(text, typeof({names.Of(type)}))") { IsJson = true };
    }

    private static bool IsCollection(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return array.Rank == 1;
        }

        return type is INamedTypeSymbol { Arity: > 0 } && type.FullName().StartsWith("System.Collections.", StringComparison.Ordinal);
    }

    public static bool IsUserType(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, IsAbstract: false, IsRefLikeType: false }
        && !type.FullName().StartsWith("System.", StringComparison.Ordinal);

    private static string Members(ITypeSymbol type)
    {
        if (!type.Locations.Any(location => location.IsInSource))
        {
            return "";
        }

        var properties = type.GetMembers()
            .OfType<IPropertySymbol>()
            .Where(property => property.DeclaredAccessibility == Accessibility.Public);
        var members = properties.Select(property => $"{property.Name}: {ShortName(property.Type)}").ToList();
        return members.Count > 0 ? $" {{ {string.Join(", ", members)} }}" : "";
    }

    private static string ShortName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
