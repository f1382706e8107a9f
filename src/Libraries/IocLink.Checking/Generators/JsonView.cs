using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>The generator behind a <c>JsonSerializerContext</c>.</summary>
internal sealed class JsonView : GeneratorView
{
    private const int IgnoreAlways = 1;

    public override string Name => "the System.Text.Json generator";

    // A context has a JsonTypeInfo<T> property for each type that the generator reached.
    public override IEnumerable<string> NamesReadFor(INamedTypeSymbol output)
    {
        if (output.BaseType?.Name != "JsonSerializerContext")
        {
            return [];
        }

        var types = output.GetMembers().OfType<IPropertySymbol>().Select(property => property.Type).OfType<INamedTypeSymbol>();
        return NamesOf(types.Where(type => type.Name == "JsonTypeInfo").SelectMany(type => type.TypeArguments));
    }

    public override bool Reads(ISymbol owner, AttributeData attribute) =>
        AttributeKinds.IsJson(attribute) || (owner is IMethodSymbol && attribute.IsOrDerivesFrom("JsonConstructorAttribute"));

    public override bool Reads(ISymbol member, INamedTypeSymbol output)
    {
        if (member.Attributes("JsonIgnore").Any(ignore => ignore.NamedValue("Condition") is null or IgnoreAlways))
        {
            return false;
        }

        var isPublic = member.Reach() == Reach.Everyone;
        return member switch
        {
            IPropertySymbol property => !property.IsIndexer && (isPublic || member.Has("JsonInclude")),
            IFieldSymbol => member.Has("JsonInclude") || (isPublic && IncludesFields(output)),
            _ => member.Has("JsonConstructor"),
        };
    }

    public override bool ReadsAccessor(IMethodSymbol accessor) => accessor.Reach() == Reach.Everyone;

    public override bool ReadsInterface(INamedTypeSymbol implemented) => IsCollection(implemented);

    public override bool SkipsMembersOf(INamedTypeSymbol type) =>
        type.AllInterfaces.Any(IsCollection) || type.GetAttributes().Any(attribute => attribute.IsOrDerivesFrom("JsonConverterAttribute"));

    private static bool IsCollection(INamedTypeSymbol implemented) => implemented.SpecialType == SpecialType.System_Collections_IEnumerable;

    private static bool IncludesFields(INamedTypeSymbol context) =>
        context.Attributes("JsonSourceGenerationOptions").Any(options => options.NamedValue("IncludeFields") is true);
}
