using IocLink.Core.CodeWriting;

namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Names the types of some data, and declares those that the framework does not have.</summary>
/// <param name="owner">The full name of the class that they are nested in.</param>
/// <param name="scope">The names in that class.</param>
/// <param name="budget">The module's limits.</param>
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
            case EnumShape { Type: var type } when !IsFramework(type) && !_names.ContainsKey(shape):
                _names[shape] = scope.Take(OwnName(type) ?? hint);
                break;
            case RecordShape record when !_names.ContainsKey(shape):
                _names[shape] = scope.Take(OwnName(record.Type) ?? hint + "Data");
                record.Fields.ToList().ForEach(field => Name(field.Value, CSharpName.Pascal(field.Key)));
                break;
        }
    }

    /// <summary>Whether some slot holds the shape, as opposed to only the root.</summary>
    public bool IsMentioned(Shape shape) => _mentioned.Contains(shape);

    public string ShortName(Shape shape) => _names[shape];

    /// <summary>A slot with values of several shapes, or with none, is an <c>object</c>.</summary>
    public string Of(Slot slot) => (slot.Shapes is [var only] ? Of(only) : "object") + (slot.IsNullable ? "?" : "");

    public string Of(Shape shape) =>
        shape switch
        {
            ScalarShape scalar => Of(scalar.Type),
            NumberShape number => Of(number.Chosen),
            ListShape list => $"global::System.Collections.Generic.IReadOnlyList<{Of(list.Items)}>",
            MapShape map => $"global::System.Collections.Generic.IReadOnlyDictionary<{Of(map.Keys)}, {Of(map.Values)}>",
            EnumShape { Type: var type } when IsFramework(type) => Of(type),
            _ => $"{owner}.{_names[shape]}",
        };

    /// <summary>A record's fields with the names of their properties.</summary>
    public List<(string Key, string Name, Slot Slot)> FieldsOf(RecordShape record)
    {
        var names = new NameScope([.. RecordMembers, _names[record]]);
        return
        [
            .. record.Fields.Select(field =>
                (field.Key, names.Take(record.Type is null ? CSharpName.Pascal(field.Key) : field.Key), field.Value)
            ),
        ];
    }

    public void Declare(CodeWriter code)
    {
        foreach (var (shape, name) in _names.Where(named => IsMentioned(named.Key)))
        {
            budget.SpendType((shape as RecordShape)?.Fields.Count ?? 0);
            if (shape is RecordShape record)
            {
                DeclareRecord(code.Line(), name, record);
            }
            else
            {
                DeclareEnum(code.Line(), name, ((EnumShape)shape).Type);
            }
        }
    }

    private static string Of(Type type) => Keywords.GetValueOrDefault(type) ?? $"global::{type.FullName!.Replace('+', '.')}";

    private static bool IsFramework(Type type) => type.Namespace?.Split('.')[0] == "System";

    // A file-local type is called <File>Hash__Name, and an anonymous one <>f__AnonymousType0.
    private static string? OwnName(Type? type) =>
        type is null || IsFramework(type) || type.Name.StartsWith("<>", StringComparison.Ordinal)
            ? null
            : CSharpName.Escape(
                type.Name.Split('`')[0] is var name && name.StartsWith('<')
                    ? name[(name.IndexOf("__", name.IndexOf('>'), StringComparison.Ordinal) + 2)..]
                    : name
            );

    private static void DeclareEnum(CodeWriter code, string name, Type type) =>
        code.Block(
            $"{(type.IsDefined(typeof(FlagsAttribute), false) ? "[global::System.Flags]\n" : "")}public enum {name} : {Of(Enum.GetUnderlyingType(type))}",
            () => Enum.GetNames(type).ToList().ForEach(member => code.Line($"{CSharpName.Escape(member)} = {Enum.Parse(type, member):D},"))
        );

    // Properties without init, which .NET Standard lacks.
    private void DeclareRecord(CodeWriter code, string name, RecordShape record) => code.Block($"public sealed record {name}", () =>
        {
            var fields = FieldsOf(record);
            if (fields is [{ Slot.Shapes: [var only] }] && only == record)
            {
                throw new BadDataException($"has the type {name}, which holds nothing but another {name}. Give it a member with data.");
            }

            code.Block(
                $"internal {name}({string.Join(", ", fields.Select(field => $"{Of(field.Slot)} {CSharpName.Escape(field.Name)}"))})",
                () => fields.ForEach(field => code.Line($"this.{CSharpName.Escape(field.Name)} = {CSharpName.Escape(field.Name)};"))
            );
            fields.ForEach(field => code.Line().Line($"public {Of(field.Slot)} {CSharpName.Escape(field.Name)} {{ get; }}"));
        });
}
