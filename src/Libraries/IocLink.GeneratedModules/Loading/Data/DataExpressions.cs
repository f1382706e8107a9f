using System.Globalization;
using IocLink.Core.CodeWriting;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Writes the C# expression that builds a value.</summary>
internal sealed class DataExpressions(DataTypes types)
{
    public string Of(Node? node, Slot slot, bool isOutermost = false) =>
        node switch
        {
            null => $"default({types.Of(slot)})",
            { Shape: NumberShape number } => OfNumber((string)node.Content, number.Type),
            { Shape: EnumShape } => CSharpLiteral.OfEnum((Enum)node.Content, types.Of(node.Shape)),
            { Shape: ListShape list, Content: List<Node?> items } => OfList(list, items, isOutermost),
            { Shape: MapShape map, Content: List<(Node? Key, Node? Value)> entries } => OfMap(map, entries, isOutermost),
            { Shape: RecordShape record, Content: Dictionary<string, Node?> fields } => OfRecord(record, fields),
            _ => CSharpLiteral.OfScalar(node.Content)!,
        };

    private static string OfNumber(string json, Type type)
    {
        if (type == typeof(decimal))
        {
            return CSharpLiteral.OfScalar(decimal.Parse(json, NumberStyles.Float, CultureInfo.InvariantCulture))!;
        }

        return CSharpLiteral.OfScalar(Convert.ChangeType(json, type, CultureInfo.InvariantCulture))!;
    }

    private static string Join(IEnumerable<string> items, bool isOutermost)
    {
        if (!isOutermost)
        {
            return string.Join(", ", items);
        }

        // One item a line, so that the file can be read and compared.
        return string.Concat(items.Select(item => $"\n    {item},")) + "\n";
    }

    private string OfList(ListShape list, List<Node?> items, bool isOutermost)
    {
        var elements = Join(items.Select(item => Of(item, list.Items)), isOutermost);
        return $"({types.Of(list)})[{elements}]";
    }

    private string OfMap(MapShape map, List<(Node? Key, Node? Value)> entries, bool isOutermost)
    {
        var typeArguments = $"<{types.Of(map.Keys)}, {types.Of(map.Values)}>";
        var initializers = Join(entries.Select(entry => $"[{Of(entry.Key, map.Keys)}] = {Of(entry.Value, map.Values)}"), isOutermost);
        var dictionary = $"new global::System.Collections.Generic.Dictionary{typeArguments} {{{initializers}}}";
        return $"new global::System.Collections.ObjectModel.ReadOnlyDictionary{typeArguments}({dictionary})";
    }

    private string OfRecord(RecordShape record, Dictionary<string, Node?> fields)
    {
        var arguments = record.Fields.Select(field => Of(fields.GetValueOrDefault(field.Key), field.Value));
        return $"new {types.Of(record)}({string.Join(", ", arguments)})";
    }
}
