using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>The shapes that types call for. They hold even where there is no value, so an empty list keeps its item type.</summary>
internal sealed class DeclaredShapes
{
    private static readonly Type[] Scalars =
    [
        typeof(string),
        typeof(decimal),
        typeof(Uri),
        typeof(Guid),
        typeof(TimeSpan),
        typeof(DateTime),
        typeof(DateTimeOffset),
        typeof(DateOnly),
        typeof(TimeOnly),
    ];

    private readonly Dictionary<Type, Shape> _named = [];
    private readonly NullabilityInfoContext _nullability = new();

    public static IEnumerable<MemberInfo> MembersOf(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0)
            .Concat<MemberInfo>(type.GetFields(BindingFlags.Public | BindingFlags.Instance))
            .DistinctBy(member => member.Name)
            .OrderBy(member => member.MetadataToken);

    /// <summary>The slot's shape for a value of some type.</summary>
    public Shape ShapeIn(Slot slot, Type type, NullabilityInfo? nullability = null, int depth = 0)
    {
        if (depth > DataReader.MaxDepth)
        {
            throw new BadDataException($"has types nested deeper than the limit of {DataReader.MaxDepth}. Return plain records.");
        }

        if (Scalars.Contains(type) || (type.IsPrimitive && type != typeof(nint) && type != typeof(nuint)))
        {
            return slot.Shape(scalar => scalar.Type == type, () => new ScalarShape(type));
        }

        if (!typeof(IEnumerable).IsAssignableFrom(type))
        {
            return slot.Shape<Shape>(shape => _named.GetValueOrDefault(type) == shape, () => Named(type, depth));
        }

        var arguments = nullability?.ElementType is { } element ? [element] : nullability?.GenericTypeArguments ?? [];
        if (
            (
                ArgumentsOf(type, typeof(IReadOnlyDictionary<,>))
                ?? ArgumentsOf(type, typeof(IDictionary<,>))
                ?? (type.IsAssignableTo(typeof(IDictionary)) ? [typeof(object), typeof(object)] : null)
            )
            is [var key, var value]
        )
        {
            var map = slot.Shape(_ => true, () => new MapShape());
            Declare(map.Keys, key, null, depth);
            Declare(map.Values, value, arguments.ElementAtOrDefault(1), depth);
            return map;
        }

        var list = slot.Shape(_ => true, () => new ListShape());
        Declare(list.Items, ArgumentsOf(type, typeof(IEnumerable<>))?[0] ?? typeof(object), arguments.FirstOrDefault(), depth);
        return list;
    }

    private static Type[]? ArgumentsOf(Type type, Type definition) =>
        type.GetInterfaces()
            .Append(type)
            .FirstOrDefault(candidate => candidate.IsGenericType && candidate.GetGenericTypeDefinition() == definition)
            ?.GenericTypeArguments;

    private static bool IsAnonymous(Type type) => type.Name.StartsWith("<>", StringComparison.Ordinal);

    private Shape Named(Type type, int depth)
    {
        if (_named.TryGetValue(type, out var known))
        {
            return known;
        }

        if (type.IsEnum)
        {
            return _named[type] = new EnumShape(type);
        }

        var isPair = type.IsGenericType && (type.Name.Contains("Tuple`") || type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>));
        if (
            type.IsAssignableTo(typeof(Delegate))
            || type.IsByRefLike
            || type.IsPointer
            || (type.Namespace?.Split('.')[0] == "System" && !isPair)
        )
        {
            throw new BadDataException(
                $"has the type {type.Name.Split('`')[0]}, which is no data. Turn it into text, a number, a list or a record{(type.IsAssignableTo(typeof(Task)) ? ", or await it" : "")}."
            );
        }

        var record = new RecordShape(type);
        _named[type] = record;
        foreach (var member in MembersOf(type))
        {
            var nullability = member is PropertyInfo property ? _nullability.Create(property) : _nullability.Create((FieldInfo)member);
            try
            {
                Declare(record.Fields[member.Name] = new Slot(), nullability.Type, IsAnonymous(type) || isPair ? null : nullability, depth);
            }
            catch (BadDataException failure)
            {
                failure.CameThrough($".{member.Name}", depth);
                throw;
            }
        }

        return record;
    }

    private void Declare(Slot slot, Type type, NullabilityInfo? nullability, int depth)
    {
        var plain = Nullable.GetUnderlyingType(type) ?? type;
        slot.IsNullable |= plain != type || (nullability?.Type == type && nullability.ReadState == NullabilityState.Nullable);

        // Only the values tell what these hold.
        var isOpen =
            plain == typeof(object)
            || plain == typeof(JsonElement)
            || plain == typeof(JsonDocument)
            || plain.IsAssignableTo(typeof(JsonNode))
            || (plain.IsAbstract && !plain.IsAssignableTo(typeof(IEnumerable)));
        if (!isOpen)
        {
            ShapeIn(slot, plain, nullability, depth + 1);
        }
    }
}
