using IocLink.Generated;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Schemas;

/// <summary>A member of a nested class, or the items of a collection.</summary>
/// <param name="Symbol">The member. For items, the property that has the collection.</param>
/// <param name="Kind">How one text becomes its value.</param>
/// <param name="Shape">How parts do, if they can.</param>
internal sealed record NestedValue(IPropertySymbol Symbol, ValueKind Kind, ValueShape? Shape)
{
    public string Key => Symbol.Marker("EnvName").Arguments().FirstOrDefault() as string ?? Symbol.Name;

    public bool IsSecret => Symbol.Marker("Secret") is not null;

    public bool IsHarmless => Symbol.Marker("NotSecret") is not null;

    public bool IsSuspected(string path) =>
        Shape is null && SecretPolicy.IsSuspectedInSchema(path, IsHarmless, Symbol.Type.CanHoldCredential());
}

/// <summary>How a value is put together from parts, as .NET's configuration spells them: <c>Mail__Host</c>, <c>Origins__0</c>.</summary>
internal sealed record ValueShape(ITypeSymbol Type)
{
    private const int MaxDepth = 8;

    /// <summary>Of a class.</summary>
    public IReadOnlyList<NestedValue> Members { get; private init; } = [];

    /// <summary>Of a class that has none without parameters, such as a positional record.</summary>
    public IMethodSymbol? Constructor { get; private init; }

    /// <summary>Of a list or dictionary.</summary>
    public NestedValue? Item { get; private init; }

    public ITypeSymbol? ItemType { get; private init; }

    public bool IsList { get; private init; }

    /// <summary>The members at any depth, also those of items.</summary>
    public IEnumerable<NestedValue> AllMembers => Members.Concat(Inner.SelectMany(shape => shape.Members));

    public bool HasSecretPart => AllMembers.Any(member => member.IsSecret || member.IsSuspected(member.Key));

    public IEnumerable<ValueShape> SelfAndInner => Inner.Prepend(this);

    private IEnumerable<ValueShape> Inner =>
        Members.Append(Item).Select(value => value?.Shape).OfType<ValueShape>().SelectMany(shape => shape.SelfAndInner);

    /// <summary>Null if the property's value can only be one text.</summary>
    public static ValueShape? Of(IPropertySymbol property) => Of(property, property.Type, []);

    private static ValueShape? Of(IPropertySymbol property, ITypeSymbol written, List<ITypeSymbol> outer)
    {
        var type = written.WithoutNullable();
        if (outer.Count >= MaxDepth || outer.Contains(type, SymbolEqualityComparer.Default) || ValueKind.IsScalar(type))
        {
            return null;
        }

        List<ITypeSymbol> path = [.. outer, type];
        var listItem = ValueKind.ItemOfList(type);
        if ((listItem ?? ValueOfDictionary(type)) is not { } itemType)
        {
            return type is INamedTypeSymbol named && ValueKind.IsUserType(type) ? OfClass(named, path) : null;
        }

        if (ValueKind.Of(itemType, ',', isJson: false) is not { } kind)
        {
            return null;
        }

        var item = new NestedValue(property, kind, Of(property, itemType, path));
        return new ValueShape(type)
        {
            Item = item,
            ItemType = itemType,
            IsList = listItem is not null,
        };
    }

    private static ITypeSymbol? ValueOfDictionary(ITypeSymbol type)
    {
        var isDictionary =
            type.FullName().Replace("System.Collections.Generic.", "") is "Dictionary" or "IDictionary" or "IReadOnlyDictionary";
        return isDictionary && type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }, var value] }
            ? value
            : null;
    }

    private static ValueShape? OfClass(INamedTypeSymbol type, List<ITypeSymbol> path)
    {
        var properties = type.SelfAndBases().SelectMany(owner => owner.GetMembers().OfType<IPropertySymbol>());
        var settable = properties.GroupBy(property => property.Name).Select(same => same.First()).Where(IsSettable).ToList();
        var members = new List<NestedValue>();
        foreach (var property in settable)
        {
            if (ValueKind.Of(property) is { } kind && kind.Item is not INamedTypeSymbol { DeclaredAccessibility: Accessibility.Private })
            {
                members.Add(new NestedValue(property, kind, Of(property, property.Type, path)));
            }
        }

        var usable = type.InstanceConstructors.Where(constructor => SetsOnly(constructor, settable));
        if (members.Count == 0 || usable.OrderBy(constructor => constructor.Parameters.Length).FirstOrDefault() is not { } simplest)
        {
            return null;
        }

        return new ValueShape(type) { Members = members, Constructor = simplest.Parameters.IsEmpty ? null : simplest };
    }

    private static bool IsSettable(IPropertySymbol property) =>
        property is { IsStatic: false, IsIndexer: false, GetMethod: not null, SetMethod.DeclaredAccessibility: Accessibility.Public };

    private static bool SetsOnly(IMethodSymbol constructor, List<IPropertySymbol> settable) =>
        constructor.DeclaredAccessibility == Accessibility.Public
        && constructor.Parameters.All(parameter => settable.Exists(property => property.Name == parameter.Name));
}
