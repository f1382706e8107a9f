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
    private const string ValueMember = "Value";

    public static string Write(GenerationRequest request, object value, Place place)
    {
        try
        {
            return WriteClass(request, value);
        }
        catch (BadDataException failure)
        {
            var message = $"{request.ClassName}.{ValueMember}{failure.Path} of {request.Module} {failure.Message}";
            throw new FindingException(Rules.BadData.At(place, message));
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
            WriteTopLevelObject(name, record, fields);
        }
        else
        {
            WriteProperty("static ", name, slot, root);
        }

        types.Declare(code);
    }

    private static string WriteClass(GenerationRequest request, object value)
    {
        if (request.ClassName == ValueMember)
        {
            throw new BadDataException("cannot be a member of a class with the same name. Rename the module.");
        }

        var code = new CodeWriter();
        var budget = new DataBudget();
        var types = new DataTypes($"global::{request.ClassName}", new NameScope(request.ClassName, ValueMember), budget);
        var data = new DataClass(code, types, budget);
        code.Summary($"The module {request.Module}.");
        code.Block(request.ClassHeader, () => data.WriteMember(ValueMember, value, "What the loader returned."));
        return code.ToString();
    }

    private void WriteTopLevelObject(string name, RecordShape record, Dictionary<string, Node?> fields)
    {
        var className = types.ShortName(record);
        code.Line($"public static {types.Of(record)} {name} => __{name} ??= new();");
        code.Line($"private static {types.Of(record)}? __{name};");
        code.Line();
        code.Block($"public sealed class {className}", () =>
        {
            code.Line($"internal {className}() {{ }}");
            foreach (var field in types.FieldsOf(record))
            {
                code.Line();
                WriteProperty("", field.Name, field.Slot, fields[field.Key]);
            }
        });
    }

    private void WriteProperty(string modifier, string name, Slot slot, Node? node)
    {
        var type = types.Of(slot);
        var property = $"public {modifier}{type} {CSharpName.Escape(name)}";
        var expression = new DataExpressions(types).Of(node, slot, isOutermost: true);
        if (node?.Shape is ListShape or MapShape or RecordShape)
        {
            code.Line($"{property} => __{name} ??= {expression};");
            code.Line($"private {modifier}{type.TrimEnd('?')}? __{name};");
        }
        else
        {
            code.Line($"{property} => {expression};");
        }
    }
}
