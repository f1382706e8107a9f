using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Why some data cannot become C#. The message completes a sentence that starts with the value's path.</summary>
internal sealed class BadDataException(string cause) : Exception(cause)
{
    public string Path { get; private set; } = "";

    // Of a long path, the start is what tells.
    public void CameThrough(string step, int depth) => Path = depth < 8 ? step + Path : "...";
}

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
        return new Node(
            shape,
            shape switch
            {
                ListShape list => InOrder(value, item => item).Select((item, index) => At($"[{index}]", item, list.Items, depth)).ToList(),
                MapShape map => InOrder(value, entry => PartOf(entry, "Key")).Select(entry => ReadEntry(entry, map, depth)).ToList(),
                RecordShape record => DeclaredShapes
                    .MembersOf(record.Type!)
                    .ToDictionary(
                        member => member.Name,
                        member => At($".{member.Name}", ValueOf(member, value), record.Fields[member.Name], depth)
                    ),
                _ => value,
            }
        );
    }

    private static object? ValueOf(MemberInfo member, object owner) =>
        member is PropertyInfo property ? property.GetValue(owner) : ((FieldInfo)member).GetValue(owner);

    private static object? PartOf(object? entry, string name) => entry!.GetType().GetProperty(name)!.GetValue(entry);

    // These go by hash codes, which differ from one process to the next.
    private static IEnumerable<object?> InOrder(object collection, Func<object?, object?> keyOf)
    {
        var (type, items) = (collection.GetType(), ((IEnumerable)collection).Cast<object?>());
        var isUnordered =
            collection is Hashtable
            || type.Namespace == "System.Collections.Frozen"
            || type.Name is "ImmutableDictionary`2" or "ImmutableHashSet`1" or "ConcurrentDictionary`2" or "ConcurrentBag`1";
        return isUnordered
            ? items.OrderBy(item => Convert.ToString(keyOf(item), CultureInfo.InvariantCulture), StringComparer.Ordinal)
            : items;
    }

    private (Node? Key, Node? Value) ReadEntry(object? entry, MapShape map, int depth) =>
        (At("[key]", PartOf(entry, "Key"), map.Keys, depth), At($"[{PartOf(entry, "Key")}]", PartOf(entry, "Value"), map.Values, depth));

    private Node? At(string step, object? value, Slot slot, int depth)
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
                var list = slot.Shape(_ => true, () => new ListShape());
                return new Node(list, json.EnumerateArray().Select((item, index) => At($"[{index}]", item, list.Items, depth)).ToList());
            case JsonValueKind.Object:
                return ReadObject(json, slot.Shape(record => record.Type is null, () => new RecordShape(null)), depth);
            case JsonValueKind.Number:
                return ReadNumber(json, slot.Shape(_ => true, () => new NumberShape()));
            default:
                return Read(json.ValueKind == JsonValueKind.String ? TextOf(json.GetString) : json.GetBoolean(), slot, depth);
        }
    }

    private Node ReadObject(JsonElement json, RecordShape record, int depth)
    {
        var fields = new Dictionary<string, Node?>();
        foreach (var member in json.EnumerateObject())
        {
            var key = TextOf(() => member.Name);
            record.Fields.TryAdd(key, new Slot { IsNullable = record.Instances > 0 });
            if (!fields.TryAdd(key, At($".{key}", member.Value, record.Fields[key], depth)))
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

    private static Node ReadNumber(JsonElement json, NumberShape number)
    {
        if (!json.TryGetDouble(out var approximate) || !double.IsFinite(approximate))
        {
            throw new BadDataException("is a number too large for a double. Put it in quotes.");
        }

        var fitsDecimal = json.TryGetDecimal(out var exact) && (approximate == 0 || Math.Abs(approximate) > 1e-10);
        var needed =
            json.TryGetInt32(out _) ? typeof(int)
            : json.TryGetInt64(out _) ? typeof(long)
            : typeof(double);
        number.Type = number.Type == typeof(double) || needed == typeof(int) ? number.Type : needed;
        number.IsExtreme |= !fitsDecimal;
        number.IsLong |=
            fitsDecimal
            && (
                !decimal.TryParse(
                    approximate.ToString("R", CultureInfo.InvariantCulture),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out var kept
                )
                || kept != exact
            );
        return new Node(number, json.GetRawText());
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
