using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Walks a value, and learns from its types and its contents what to declare for it.</summary>
internal sealed class DataReader(DataBudget budget)
{
    public const int MaxDepth = 64;

    private readonly DeclaredShapes _declared = new();

    public Node? Read(object? value, Slot slot, int depth = 0)
    {
        budget.SpendValue();
        if (depth > MaxDepth)
        {
            throw new BadDataException(
                $"is nested deeper than the limit of {MaxDepth}, or contains itself. Flatten it, or refer to things by id."
            );
        }

        switch (value)
        {
            case null or JsonElement { ValueKind: JsonValueKind.Null or JsonValueKind.Undefined }:
                slot.IsNullable = true;
                return null;
            case JsonElement json:
                return ReadJson(json, slot, depth);
            case JsonDocument document:
                return Read(document.RootElement, slot, depth);
            case JsonNode node:
                return Read(JsonElement.Parse(node.ToJsonString()), slot, depth);
        }

        var shape = _declared.ShapeIn(slot, value.GetType());
        budget.SpendText((value as string)?.Length ?? 0);
        return shape switch
        {
            ListShape list => ReadList(InOrder(value, item => item), list, depth),
            MapShape map => ReadMap(value, map, depth),
            RecordShape record => ReadRecord(value, record, depth),
            _ => new Node(shape, value),
        };
    }

    private static object? ValueOf(MemberInfo member, object owner) =>
        member is PropertyInfo property ? property.GetValue(owner) : ((FieldInfo)member).GetValue(owner);

    private static object? PartOf(object? entry, string name) => entry!.GetType().GetProperty(name)!.GetValue(entry);

    private static IEnumerable<object?> InOrder(object collection, Func<object?, object?> keyOf)
    {
        var items = ((IEnumerable)collection).Cast<object?>();
        if (!HasUnstableOrder(collection))
        {
            return items;
        }

        return items.OrderBy(item => Convert.ToString(keyOf(item), CultureInfo.InvariantCulture), StringComparer.Ordinal);
    }

    // These go by hash codes, which differ from one process to the next.
    private static bool HasUnstableOrder(object collection)
    {
        var type = collection.GetType();
        return collection is Hashtable
            || type.Namespace == "System.Collections.Frozen"
            || type.Name is "ImmutableDictionary`2" or "ImmutableHashSet`1" or "ConcurrentDictionary`2" or "ConcurrentBag`1";
    }

    private Node ReadList(IEnumerable<object?> items, ListShape list, int depth)
    {
        var nodes = new List<Node?>();
        foreach (var (index, item) in items.Index())
        {
            nodes.Add(ReadChild($"[{index}]", item, list.Items, depth));
        }

        return new Node(list, nodes);
    }

    private Node ReadMap(object dictionary, MapShape map, int depth)
    {
        var entries = new List<(Node? Key, Node? Value)>();
        foreach (var entry in InOrder(dictionary, entry => PartOf(entry, "Key")))
        {
            var key = PartOf(entry, "Key");
            var keyNode = ReadChild("[key]", key, map.Keys, depth);
            var valueNode = ReadChild($"[{key}]", PartOf(entry, "Value"), map.Values, depth);
            entries.Add((keyNode, valueNode));
        }

        return new Node(map, entries);
    }

    private Node ReadRecord(object value, RecordShape record, int depth)
    {
        var fields = new Dictionary<string, Node?>();
        foreach (var member in DeclaredShapes.MembersOf(record.Type!))
        {
            fields[member.Name] = ReadChild($".{member.Name}", ValueOf(member, value), record.Fields[member.Name], depth);
        }

        return new Node(record, fields);
    }

    private Node? ReadChild(string step, object? value, Slot slot, int depth)
    {
        try
        {
            return Read(value, slot, depth + 1);
        }
        catch (BadDataException failure)
        {
            failure.CameThrough(step, depth);
            throw;
        }
    }

    private Node? ReadJson(JsonElement json, Slot slot, int depth)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Array:
                return ReadList(json.EnumerateArray().Cast<object?>(), slot.Shape<ListShape>(), depth);
            case JsonValueKind.Object:
                return ReadObject(json, slot.Shape(record => record.Type is null, () => new RecordShape(null)), depth);
            case JsonValueKind.Number:
                var number = slot.Shape<NumberShape>();
                number.Include(json);
                return new Node(number, json.GetRawText());
            case JsonValueKind.String:
                return Read(TextOf(json.GetString), slot, depth);
            default:
                return Read(json.GetBoolean(), slot, depth);
        }
    }

    private Node ReadObject(JsonElement json, RecordShape record, int depth)
    {
        var fields = new Dictionary<string, Node?>();
        foreach (var member in json.EnumerateObject())
        {
            var key = TextOf(() => member.Name);
            record.Fields.TryAdd(key, new Slot { IsNullable = record.Instances > 0 });
            var node = ReadChild($".{key}", member.Value, record.Fields[key], depth);
            if (!fields.TryAdd(key, node))
            {
                throw new BadDataException($"has the key '{key}' twice. Remove one.");
            }
        }

        // A key that this object lacks is written as null, so it counts as a value.
        foreach (var (_, absent) in record.Fields.Where(field => !fields.ContainsKey(field.Key)))
        {
            Read(null, absent);
        }

        record.Instances++;
        return new Node(record, fields);
    }

    private static string TextOf(Func<string?> read)
    {
        try
        {
            return read()!;
        }
        catch (InvalidOperationException)
        {
            throw new BadDataException("has half of a surrogate pair in a \\u escape. Complete or remove it.");
        }
    }
}
