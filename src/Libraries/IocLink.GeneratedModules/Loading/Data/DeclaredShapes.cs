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

    public static IEnumerable<MemberInfo> MembersOf(Type type)
    {
        const BindingFlags PublicInstance = BindingFlags.Public | BindingFlags.Instance;
        MemberInfo[] members = [.. type.GetProperties(PublicInstance).Where(IsReadable), .. type.GetFields(PublicInstance)];
        return members.DistinctBy(member => member.Name).OrderBy(member => member.MetadataToken);
    }

    /// <summary>The slot's shape for a value of some type.</summary>
    public Shape ShapeIn(Slot slot, Type type, NullabilityInfo? nullability = null, int depth = 0)
    {
        if (depth > DataReader.MaxDepth)
        {
            throw new BadDataException($"has types nested deeper than the limit of {DataReader.MaxDepth}. Return plain records.");
        }

        if (HasLiterals(type))
        {
            return slot.Shape(scalar => scalar.Type == type, () => new ScalarShape(type));
        }

        if (!type.IsAssignableTo(typeof(IEnumerable)))
        {
            return slot.Shape<Shape>(shape => _named.GetValueOrDefault(type) == shape, () => NamedShapeOf(type, depth));
        }

        var arguments = ArgumentsOf(nullability);
        if (KeyAndValueTypesOf(type) is [var keyType, var valueType])
        {
            var map = slot.Shape<MapShape>();
            Declare(map.Keys, keyType, nullability: null, depth);
            Declare(map.Values, valueType, arguments.ElementAtOrDefault(1), depth);
            return map;
        }

        var list = slot.Shape<ListShape>();
        var itemType = type.TypeArgumentsOf(typeof(IEnumerable<>))?[0] ?? typeof(object);
        Declare(list.Items, itemType, arguments.FirstOrDefault(), depth);
        return list;
    }

    private static bool IsReadable(PropertyInfo property) =>
        property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0;

    private static bool HasLiterals(Type type)
    {
        if (type == typeof(nint) || type == typeof(nuint))
        {
            return false;
        }

        return type.IsPrimitive || Scalars.Contains(type);
    }

    private static NullabilityInfo[] ArgumentsOf(NullabilityInfo? collection)
    {
        if (collection?.ElementType is { } element)
        {
            return [element];
        }

        return collection?.GenericTypeArguments ?? [];
    }

    /// <summary>Null if the type is no dictionary.</summary>
    private static Type[]? KeyAndValueTypesOf(Type type)
    {
        var arguments = type.TypeArgumentsOf(typeof(IReadOnlyDictionary<,>)) ?? type.TypeArgumentsOf(typeof(IDictionary<,>));
        if (arguments is null && type.IsAssignableTo(typeof(IDictionary)))
        {
            return [typeof(object), typeof(object)];
        }

        return arguments;
    }

    private static bool CanBeRecord(Type type)
    {
        if (type.IsAssignableTo(typeof(Delegate)) || type.IsByRefLike || type.IsPointer)
        {
            return false;
        }

        return !type.IsFramework() || type.IsTupleOrPair();
    }

    private static BadDataException NoData(Type type)
    {
        var remedy = type.IsAssignableTo(typeof(Task))
            ? "Turn it into text, a number, a list or a record, or await it."
            : "Turn it into text, a number, a list or a record.";
        return new BadDataException($"has the type {type.NameWithoutArity()}, which is not data. {remedy}");
    }

    private static bool OnlyValuesTellShape(Type type)
    {
        if (type == typeof(object))
        {
            return true;
        }

        if (type == typeof(JsonElement) || type == typeof(JsonDocument) || type.IsAssignableTo(typeof(JsonNode)))
        {
            return true;
        }

        return type.IsAbstract && !type.IsAssignableTo(typeof(IEnumerable));
    }

    private Shape NamedShapeOf(Type type, int depth)
    {
        if (_named.TryGetValue(type, out var known))
        {
            return known;
        }

        if (type.IsEnum)
        {
            var shape = new EnumShape(type);
            _named[type] = shape;
            return shape;
        }

        if (!CanBeRecord(type))
        {
            throw NoData(type);
        }

        // Known before its members are, since one of them may lead back to it.
        var record = new RecordShape(type);
        _named[type] = record;
        foreach (var member in MembersOf(type))
        {
            DeclareField(record, type, member, depth);
        }

        return record;
    }

    private void DeclareField(RecordShape record, Type owner, MemberInfo member, int depth)
    {
        var nullability = member is PropertyInfo property ? _nullability.Create(property) : _nullability.Create((FieldInfo)member);
        var hasOwnAnnotations = !owner.IsAnonymous() && !owner.IsTupleOrPair();
        var slot = new Slot();
        record.Fields[member.Name] = slot;
        try
        {
            Declare(slot, nullability.Type, hasOwnAnnotations ? nullability : null, depth);
        }
        catch (BadDataException failure)
        {
            failure.CameThrough($".{member.Name}", depth);
            throw;
        }
    }

    private void Declare(Slot slot, Type type, NullabilityInfo? nullability, int depth)
    {
        var plain = Nullable.GetUnderlyingType(type) ?? type;
        var isAnnotatedNullable = nullability?.Type == type && nullability.ReadState == NullabilityState.Nullable;
        if (plain != type || isAnnotatedNullable)
        {
            slot.IsNullable = true;
        }

        if (!OnlyValuesTellShape(plain))
        {
            ShapeIn(slot, plain, nullability, depth + 1);
        }
    }
}
