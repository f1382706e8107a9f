using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.Schemas;

internal static class SchemaSymbols
{
    public static bool IsOurs(this INamedTypeSymbol? type) => type?.ContainingAssembly?.Name == "IocLink.Abstractions";

    /// <summary>One of IocLink's attributes, on the symbol or on a property that it overrides.</summary>
    public static AttributeData? Marker(this ISymbol symbol, string name) =>
        symbol
            .AllAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass.IsOurs() && attribute.AttributeClass!.Name == name + "Attribute");

    public static IEnumerable<AttributeData> AllAttributes(this ISymbol symbol) =>
        symbol.GetAttributes().Concat((symbol as IPropertySymbol)?.OverriddenProperty?.AllAttributes() ?? []);

    /// <summary>The constructor's arguments, with those of a params array one by one.</summary>
    public static IEnumerable<object?> Arguments(this AttributeData? attribute)
    {
        if (attribute is null)
        {
            return [];
        }

        var given = attribute.ConstructorArguments.Where(argument => !argument.IsNull);
        var flat = given.SelectMany(argument => argument.Kind == TypedConstantKind.Array ? argument.Values : [argument]);
        return flat.Select(argument => argument.Value);
    }

    /// <summary>The name of the enum's first member with that value, or null.</summary>
    public static string? NameOfMember(this ITypeSymbol type, object? value) =>
        type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, value))?.Name;

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this INamedTypeSymbol type)
    {
        for (var current = type; current is { SpecialType: not SpecialType.System_Object }; current = current.BaseType)
        {
            yield return current;
        }
    }

    public static bool IsSchema(this INamedTypeSymbol type) => (type.Marker("ServerSchema") ?? type.Marker("ClientSchema")) is not null;

    public static bool IsVisibleInAssembly(this INamedTypeSymbol type) =>
        !type.IsFileLocal
        && type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal
        && type.ContainingType?.IsVisibleInAssembly() != false;

    public static ExpressionSyntax? Initializer(this IPropertySymbol property)
    {
        var declarations = property.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());
        return declarations.OfType<PropertyDeclarationSyntax>().FirstOrDefault()?.Initializer?.Value;
    }

    /// <summary>The doc comment as written, without its slashes. It is there whether or not the compiler parses docs.</summary>
    public static string Docs(this ISymbol symbol)
    {
        if (symbol.DeclaringSyntaxReferences is not [var declaration, ..])
        {
            return "";
        }

        const string Slashes = "///";
        var trivia = declaration.GetSyntax().GetLeadingTrivia().ToFullString();
        var lines = trivia.Split('\n', '\r', '\u0085', '\u2028', '\u2029').Select(line => line.Trim());
        var docs = lines.Where(line => line.StartsWith(Slashes, StringComparison.Ordinal));
        return string.Join("\n", docs.Select(line => line.Substring(Slashes.Length).Trim()));
    }

    /// <summary>The name of a type with its namespace, and without type arguments.</summary>
    public static string FullName(this ITypeSymbol type) => $"{type.ContainingNamespace}.{type.Name}";

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    public static bool IsNonNullableReference(this ITypeSymbol type) =>
        type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.NotAnnotated };

    public static bool CanHoldCredential(this ITypeSymbol type) => type.IsReferenceType || type.Name == nameof(Guid);

    public static bool HasAnnotations(this ITypeSymbol type)
    {
        if (type.AllInterfaces.Any(implemented => implemented.Name == "IValidatableObject"))
        {
            return true;
        }

        var symbols = (type as INamedTypeSymbol)?.SelfAndBases().SelectMany(owner => owner.GetMembers().Append(owner)) ?? [];
        return symbols.SelectMany(symbol => symbol.GetAttributes()).Any(IsValidationAttribute);
    }

    private static bool IsValidationAttribute(AttributeData attribute) =>
        attribute.AttributeClass is { } kind && kind.SelfAndBases().Any(type => type.Name == "ValidationAttribute");
}
