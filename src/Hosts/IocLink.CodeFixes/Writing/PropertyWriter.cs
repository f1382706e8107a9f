using Microsoft.CodeAnalysis;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.CodeFixes.Writing;

/// <summary>Writes a property or indexer. One that is automatic in the contract stays so.</summary>
internal static class PropertyWriter
{
    private const string DefaultIndexerName = "Item";

    public static string Write(IPropertySymbol property)
    {
        var accessors = new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>().ToList();
        var isAutomatic = accessors.All(IsGenerated);
        var isReadOnly = !isAutomatic && accessors.All(Modifiers.NeedsReadOnly);

        var attributes =
            Attributes(property) + IndexerName(property) + Attributes(property, accessors.SelectMany(ValueAttributes), "", "\n");
        var modifiers = Modifiers.Of(property) + If(isReadOnly, "readonly ") + If(property.IsRequired, "required ");
        var type = RefPrefix(property.RefKind) + Type(property.Type);
        var accessorList = string.Join(" ", accessors.Select(accessor => Accessor(accessor, property, isAutomatic, isReadOnly)));
        var initializer = If(isAutomatic, Initializer(property));
        return $"{attributes}{modifiers}{type} {NameOf(property)} {{ {accessorList} }}{initializer}";
    }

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

    private static string NameOf(IPropertySymbol property)
    {
        var owner = MemberWriter.InterfacePrefix(property);
        if (!property.Parameters.IsEmpty)
        {
            return $"{owner}this[{Parameters(property.Parameters)}]";
        }

        return owner + Name(MemberWriter.ExplicitlyImplemented(property) ?? property);
    }

    private static string Accessor(IMethodSymbol accessor, IPropertySymbol property, bool isAutomatic, bool isPropertyReadOnly)
    {
        var access = If(accessor.DeclaredAccessibility != property.DeclaredAccessibility, Access(accessor));
        if (isAutomatic)
        {
            return $"{access}{AccessorKeyword(accessor)};";
        }

        var readonlyKeyword = If(Modifiers.NeedsReadOnly(accessor) && !isPropertyReadOnly, "readonly ");
        return access + readonlyKeyword + AccessorKeyword(accessor) + Body(accessor, property);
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
