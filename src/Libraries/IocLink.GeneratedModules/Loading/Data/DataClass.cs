using System.Globalization;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>
/// Writes data as a static property. Nothing is built until it is first read, and the members of a top-level object are
/// built one by one, so that the trimmer can drop those that nobody reads.
/// </summary>
internal sealed class DataClass(CodeWriter code, DataTypes types, DataBudget budget)
{
    public static string Write(GenerationRequest request, object value, Place place)
    {
        const string Member = "Value";
        var (code, budget) = (new CodeWriter(), new DataBudget());
        try
        {
            var types = new DataTypes($"global::{request.ClassName}", new NameScope(request.ClassName, Member), budget);
            return request.ClassName == Member
                ? throw new BadDataException("cannot be a member of a class with the same name. Rename the module.")
                : code.Summary($"The module {request.Module}.")
                    .Block(request.ClassHeader, () =>
                        new DataClass(code, types, budget).WriteMember(Member, value, "What the loader returned.")
                    )
                    .ToString();
        }
        catch (BadDataException failure)
        {
            throw new FindingException(
                Rules.BadData.At(place, $"{request.ClassName}.{Member}{failure.Path} of {request.Module} {failure.Message}")
            );
        }
    }

    public void WriteMember(string name, object value, string summary)
    {
        var slot = new Slot();
        var root = new DataReader(budget).Read(value, slot);
        if (root is not null)
        {
            types.Name(root.Shape, name);
        }

        code.Summary(summary);
        if (root is { Shape: RecordShape record, Content: Dictionary<string, Node?> fields } && !types.IsMentioned(record))
        {
            var type = types.ShortName(record);
            code.Line($"public static {types.Of(record)} {name} => __{name} ??= new();")
                .Line($"private static {types.Of(record)}? __{name};")
                .Line();
            code.Block($"public sealed class {type}", () =>
            {
                code.Line($"internal {type}() {{ }}");
                types.FieldsOf(record).ForEach(field => WriteProperty(code.Line(), "", field.Name, field.Slot, fields[field.Key]));
            });
        }
        else
        {
            WriteProperty(code, "static ", name, slot, root);
        }

        types.Declare(code);
    }

    private static string Number(string json, Type type) =>
        CSharpLiteral.OfScalar(
            type == typeof(decimal)
                ? decimal.Parse(json, NumberStyles.Float, CultureInfo.InvariantCulture)
                : Convert.ChangeType(json, type, CultureInfo.InvariantCulture)
        )!;

    private void WriteProperty(CodeWriter to, string modifier, string name, Slot slot, Node? node)
    {
        var (type, isBuilt) = (types.Of(slot), node?.Shape is ListShape or MapShape or RecordShape);
        to.Line(
            $"public {modifier}{type} {CSharpName.Escape(name)} => {(isBuilt ? $"__{name} ??= " : "")}{Expression(node, slot, isOutermost: true)};"
        );
        if (isBuilt)
        {
            to.Line($"private {modifier}{type.TrimEnd('?')}? __{name};");
        }
    }

    private string Expression(Node? node, Slot slot, bool isOutermost = false)
    {
        // One item a line, so that the file can be read and compared.
        string Join(IEnumerable<string> items) =>
            isOutermost ? string.Concat(items.Select(item => $"\n    {item},")) + "\n" : string.Join(", ", items);
        return node switch
        {
            null => $"default({types.Of(slot)})",
            { Shape: NumberShape number } => Number((string)node.Content, number.Chosen),
            { Shape: EnumShape } => CSharpLiteral.OfEnum((Enum)node.Content, types.Of(node.Shape)),
            { Shape: ListShape list, Content: List<Node?> items } =>
                $"({types.Of(list)})[{Join(items.Select(item => Expression(item, list.Items)))}]",
            { Shape: MapShape map, Content: List<(Node? Key, Node? Value)> entries }
                when $"<{types.Of(map.Keys)}, {types.Of(map.Values)}>" is var arguments =>
                $"new global::System.Collections.ObjectModel.ReadOnlyDictionary{arguments}(new global::System.Collections.Generic.Dictionary{arguments} "
                    + $"{{{Join(entries.Select(entry => $"[{Expression(entry.Key, map.Keys)}] = {Expression(entry.Value, map.Values)}"))}}})",
            { Shape: RecordShape record, Content: Dictionary<string, Node?> fields } =>
                $"new {types.Of(record)}({string.Join(", ", record.Fields.Select(field => Expression(fields.GetValueOrDefault(field.Key), field.Value)))})",
            _ => CSharpLiteral.OfScalar(node.Content)!,
        };
    }
}
