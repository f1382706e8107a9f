using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Writing;

/// <summary>Writes a property or indexer. One that is automatic in the contract stays so.</summary>
internal static class PropertyWriter
{
    private const string DefaultIndexerName = "Item";

    public static string Write(IPropertySymbol property)
    {
        var accessorList = string.Join(" ", AccessorsOf(property).Select(accessor => Accessor(accessor, property)));
        var initializer = If(IsAutomatic(property), Initializer(property));
        return $"{Head(property, hasBodies: !IsAutomatic(property))} {{ {accessorList} }}{initializer}";
    }

    public static IEnumerable<IMethodSymbol> AccessorsOf(IPropertySymbol property) =>
        new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>();

    public static bool IsAutomatic(IPropertySymbol property) => AccessorsOf(property).All(IsGenerated);

    /// <summary>All that stands before the accessors.</summary>
    public static string Head(IPropertySymbol property, bool hasBodies, AttributeFilter? keeps = null)
    {
        var ofValue = CSharpText.Attributes(property, AccessorsOf(property).SelectMany(ValueAttributes), "", "\n");
        var attributes = CSharpText.Attributes(property, "\n", keeps) + IndexerName(property) + ofValue;
        var modifiers =
            Modifiers.Of(property) + If(hasBodies && IsAllReadOnly(property), "readonly ") + If(property.IsRequired, "required ");
        return $"{attributes}{modifiers}{RefPrefix(property.RefKind)}{Type(property.Type)} {NameOf(property, keeps)}";
    }

    /// <summary>All that stands before an accessor's body.</summary>
    public static string AccessorHead(IMethodSymbol accessor, IPropertySymbol property, bool hasBody)
    {
        var access = If(accessor.DeclaredAccessibility != property.DeclaredAccessibility, Access(accessor));
        var readonlyKeyword = If(hasBody && Modifiers.NeedsReadOnly(accessor) && !IsAllReadOnly(property), "readonly ");
        return access + readonlyKeyword + AccessorKeyword(accessor);
    }

    private static bool IsAllReadOnly(IPropertySymbol property) => AccessorsOf(property).All(Modifiers.NeedsReadOnly);

    private static string IndexerName(IPropertySymbol property)
    {
        if (!property.IsIndexer || property.MetadataName == DefaultIndexerName)
        {
            return "";
        }

        return $"[global::System.Runtime.CompilerServices.IndexerName(\"{property.MetadataName}\")]\n";
    }

    // Metadata keeps a property's null-state attributes on its accessors.
    private static IEnumerable<AttributeData> ValueAttributes(IMethodSymbol accessor) =>
        accessor.MethodKind == MethodKind.PropertyGet ? accessor.GetReturnTypeAttributes() : accessor.Parameters.Last().GetAttributes();

    private static string NameOf(IPropertySymbol property, AttributeFilter? keeps)
    {
        var owner = MemberWriter.InterfacePrefix(property);
        if (!property.Parameters.IsEmpty)
        {
            return $"{owner}this[{Parameters(property.Parameters, keeps: keeps)}]";
        }

        return owner + Name(MemberWriter.ExplicitlyImplemented(property) ?? property);
    }

    private static string Accessor(IMethodSymbol accessor, IPropertySymbol property)
    {
        var hasBody = !IsAutomatic(property);
        return AccessorHead(accessor, property, hasBody) + (hasBody ? Body(accessor, property) : ";");
    }

    private static string Body(IMethodSymbol accessor, IPropertySymbol property)
    {
        if (accessor.IsAbstract)
        {
            return ";";
        }

        return property.IsReadOnly && InitialValues.Of(property) is { } value ? $" => {value};" : MemberWriter.StubBody;
    }

    private static string Initializer(IPropertySymbol property) =>
        InitialValues.Of(property) is { } value ? $" = {value};" : If(MustBeInitialized(property), " = default!;");

    private static bool MustBeInitialized(IPropertySymbol property) =>
        !property.IsRequired && property.Type is { IsValueType: false, NullableAnnotation: NullableAnnotation.NotAnnotated };
}
