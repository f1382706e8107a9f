namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>All the values that one place in the data holds, such as the ages in a list of dogs. Together they decide its type.</summary>
internal sealed class Slot
{
    public List<Shape> Shapes { get; } = [];

    public bool IsNullable { get; set; }

    /// <summary>The slot's shape of some kind, which is added if it is the first of them.</summary>
    public T Shape<T>(Func<T, bool> matches, Func<T> create)
        where T : Shape
    {
        if (Shapes.OfType<T>().FirstOrDefault(matches) is { } known)
        {
            return known;
        }

        var shape = create();
        Shapes.Add(shape);
        return shape;
    }

    /// <summary>The slot's shape of a kind of which it has at most one.</summary>
    public T Shape<T>()
        where T : Shape, new() => Shape(_ => true, () => new T());
}

/// <summary>A type that the data calls for.</summary>
internal abstract class Shape;

/// <summary>A type of the framework that has literals.</summary>
internal sealed class ScalarShape(Type type) : Shape
{
    public Type Type { get; } = type;
}

internal sealed class EnumShape(Type type) : Shape
{
    public Type Type { get; } = type;
}

internal sealed class ListShape : Shape
{
    public Slot Items { get; } = new();
}

internal sealed class MapShape : Shape
{
    public Slot Keys { get; } = new();

    public Slot Values { get; } = new();
}

/// <param name="type">The class or struct that it copies, or null for JSON's objects.</param>
internal sealed class RecordShape(Type? type) : Shape
{
    public Type? Type { get; } = type;

    public OrderedDictionary<string, Slot> Fields { get; } = [];

    public int Instances { get; set; }
}

/// <summary>One value. Its content is a scalar, a JSON number's text, a list of nodes, a list of pairs, or nodes by field.</summary>
internal sealed record Node(Shape Shape, object Content);
