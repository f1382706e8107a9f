using IocLink.Core.CodeWriting;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Names the types of some data, and declares those that the framework does not have.</summary>
/// <param name="owner">The full name of the class that they are nested in.</param>
/// <param name="scope">The names in that class.</param>
/// <param name="budget">The generated module's limits.</param>
internal sealed class DataTypes(string owner, NameScope scope, DataBudget budget)
{
    private static readonly string[] RecordMembers =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "EqualityContract",
        "PrintMembers",
        "Clone",
        "MemberwiseClone",
        "ReferenceEquals",
    ];

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(string)] = "string",
        [typeof(bool)] = "bool",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(double)] = "double",
        [typeof(decimal)] = "decimal",
    };

    private readonly OrderedDictionary<Shape, string> _names = [];
    private readonly HashSet<Shape> _mentioned = [];

    public string Owner => owner;

    /// <summary>Gives names to the types in a slot: their own, or else one made from the hint.</summary>
    public void Name(Slot slot, string hint)
    {
        foreach (var shape in slot.Shapes)
        {
            _mentioned.Add(shape);
            Name(shape, hint);
        }
    }

    public void Name(Shape shape, string hint)
    {
        switch (shape)
        {
            case ListShape list:
                Name(list.Items, hint + "Item");
                break;
            case MapShape map:
                Name(map.Keys, hint + "Key");
                Name(map.Values, hint + "Item");
                break;
            case EnumShape { Type: var type } when !type.IsFramework() && !_names.ContainsKey(shape):
                _names[shape] = scope.Take(OwnName(type) ?? hint);
                break;
            case RecordShape record when !_names.ContainsKey(shape):
                _names[shape] = scope.Take(OwnName(record.Type) ?? hint + "Data");
                foreach (var (key, slot) in record.Fields)
                {
                    Name(slot, CSharpName.Pascal(key));
                }

                break;
        }
    }

    /// <summary>Whether some slot holds the shape, as opposed to only the root.</summary>
    public bool IsMentioned(Shape shape) => _mentioned.Contains(shape);

    public string ShortName(Shape shape) => _names[shape];

    /// <summary>A slot with values of several shapes, or with none, is an <c>object</c>.</summary>
    public string Of(Slot slot)
    {
        var type = slot.Shapes is [var only] ? Of(only) : "object";
        return slot.IsNullable ? type + "?" : type;
    }

    public string Of(Shape shape) =>
        shape switch
        {
            ScalarShape scalar => Of(scalar.Type),
            NumberShape number => Of(number.Type),
            ListShape list => $"global::System.Collections.Generic.IReadOnlyList<{Of(list.Items)}>",
            MapShape map => $"global::System.Collections.Generic.IReadOnlyDictionary<{Of(map.Keys)}, {Of(map.Values)}>",
            EnumShape { Type: var type } when type.IsFramework() => Of(type),
            _ => $"{owner}.{_names[shape]}",
        };

    /// <summary>A record's fields with the names of their properties.</summary>
    public List<(string Key, string Name, Slot Slot)> FieldsOf(RecordShape record)
    {
        var names = new NameScope([.. RecordMembers, _names[record]]);
        var fields = new List<(string Key, string Name, Slot Slot)>();
        foreach (var (key, slot) in record.Fields)
        {
            var wanted = record.Type is null ? CSharpName.Pascal(key) : key;
            var name = names.Take(wanted);
            fields.Add((key, name, slot));
        }

        return fields;
    }

    public void Declare(CodeWriter code)
    {
        foreach (var (shape, name) in _names.Where(named => IsMentioned(named.Key)))
        {
            if (shape is RecordShape record)
            {
                budget.SpendType(record.Fields.Count);
                code.Line();
                code.Block($"public sealed record {name}", () => DeclareRecordMembers(code, name, record));
            }
            else
            {
                budget.SpendType(fields: 0);
                code.Line();
                DeclareEnum(code, name, ((EnumShape)shape).Type);
            }
        }
    }

    private static string Of(Type type) => Keywords.GetValueOrDefault(type) ?? $"global::{type.FullName!.Replace('+', '.')}";

    private static string? OwnName(Type? type)
    {
        if (type is null || type.IsFramework() || type.IsAnonymous())
        {
            return null;
        }

        var name = type.NameWithoutArity();
        if (name.StartsWith('<'))
        {
            // A file-local type is called <File>Hash__Name.
            const string Separator = "__";
            var separator = name.IndexOf(Separator, name.IndexOf('>'), StringComparison.Ordinal);
            name = name[(separator + Separator.Length)..];
        }

        return CSharpName.Escape(name);
    }

    private static void DeclareEnum(CodeWriter code, string name, Type type)
    {
        if (type.IsDefined(typeof(FlagsAttribute), inherit: false))
        {
            code.Line("[global::System.Flags]");
        }

        code.Block($"public enum {name} : {Of(Enum.GetUnderlyingType(type))}", () =>
        {
            foreach (var member in Enum.GetNames(type))
            {
                code.Line($"{CSharpName.Escape(member)} = {Enum.Parse(type, member):D},");
            }
        });
    }

    // Properties without init, which .NET Standard lacks.
    private void DeclareRecordMembers(CodeWriter code, string name, RecordShape record)
    {
        var fields = FieldsOf(record);
        if (fields is [{ Slot.Shapes: [var only] }] && only == record)
        {
            throw new BadDataException($"has the type {name}, which holds nothing but another {name}. Give it a member with data.");
        }

        var properties = fields.Select(field => (Type: Of(field.Slot), Name: CSharpName.Escape(field.Name))).ToList();
        var parameters = string.Join(", ", properties.Select(property => $"{property.Type} {property.Name}"));
        code.Block($"internal {name}({parameters})", () =>
        {
            foreach (var property in properties)
            {
                code.Line($"this.{property.Name} = {property.Name};");
            }
        });
        foreach (var property in properties)
        {
            code.Line();
            code.Line($"public {property.Type} {property.Name} {{ get; }}");
        }
    }
}
