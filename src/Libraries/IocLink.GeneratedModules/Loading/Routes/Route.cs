using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>A folder or file name: literal text, <c>[name]</c> or <c>[...name]</c>.</summary>
internal sealed record Segment(string Text, bool IsParameter = false, bool IsCatchAll = false)
{
    /// <summary>Each type that routing has a constraint for, as it may be written, with that constraint and its C#.</summary>
    private static readonly (string[] Spellings, string Constraint, string Type)[] Types =
    [
        (["int", "Int32"], "int", "int"),
        (["long", "Int64"], "long", "long"),
        (["bool", "Boolean"], "bool", "bool"),
        (["decimal", "Decimal"], "decimal", "decimal"),
        (["double", "Double"], "double", "double"),
        (["float", "Single"], "float", "float"),
        (["Guid"], "guid", "global::System.Guid"),
        (["DateTime"], "datetime", "global::System.DateTime"),
    ];

    public string Constraint { get; private init; } = "";

    public string Type { get; private init; } = "string";

    /// <summary>Whether a link may leave it out.</summary>
    public bool IsOptional { get; init; } = IsCatchAll;

    public string Template =>
        IsParameter ? $"{{{(IsCatchAll ? "*" : "")}{Text}{(Constraint.Length > 0 ? ":" : "")}{Constraint}}}" : Text.ToLowerInvariant();

    /// <summary>Null if the name is none of the three.</summary>
    public static Segment? Parse(string name)
    {
        static bool IsIdentifier(string text) =>
            text.Length > 0 && !char.IsDigit(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c == '_');
        return name switch
        {
            ['[', '.', '.', '.', .. var rest, ']'] => IsIdentifier(rest) ? new Segment(rest, IsParameter: true, IsCatchAll: true) : null,
            ['[', .. var inner, ']'] => IsIdentifier(inner) ? new Segment(inner, IsParameter: true) : null,
            _ => name.Any(char.IsLetterOrDigit) && name.IndexOfAny(['[', ']', '{', '}', '?', '#', '%', '*', '\\']) < 0
                ? new Segment(name)
                : null,
        };
    }

    /// <summary>The parameter with a type, given by its simple name. Null if routing cannot parse that type.</summary>
    public Segment? WithType(string name) =>
        name is "string" or "String" ? this
        : IsCatchAll ? null
        : Types
            .Where(type => type.Spellings.Contains(name))
            .Select(type => this with { Constraint = type.Constraint, Type = type.Type })
            .FirstOrDefault();
}

/// <summary>One file of a <c>routes</c> module.</summary>
internal sealed record Route(string File, IReadOnlyList<Segment> Segments)
{
    /// <summary>The namespace of the component or of the handlers' class; empty for the global one.</summary>
    public string Namespace { get; init; } = "";

    public string ClassName { get; init; } = "";

    /// <summary>The HTTP verbs and the methods that handle them. A component has none.</summary>
    public IReadOnlyList<(string Verb, string Method)> Handlers { get; init; } = [];

    public Place Place => new(File, 1, 1);

    public string FullName => $"global::{Namespace}{(Namespace.Length > 0 ? "." : "")}{ClassName}";

    public string Template => "/" + string.Join('/', Segments.Select(segment => segment.Template));

    /// <summary>The same for two routes that differ only in their parameters' names and types.</summary>
    public string Pattern =>
        string.Join(
            '/',
            Segments.Select(segment =>
                segment.IsCatchAll ? "{*}"
                : segment.IsParameter ? "{}"
                : segment.Template
            )
        );

    /// <summary><c>Trips/[id]</c> gives <c>TripsById</c>.</summary>
    public string LinkName =>
        Segments.Count == 0
            ? "Index"
            : CSharpName.Pascal(string.Concat(Segments.Select(segment => (segment.IsParameter ? " By " : " ") + segment.Text)));

    public FindingException Refuse(string cause) =>
        new(Rules.UnusableEntry.At(Place, $"{Path.GetFileName(File)} cannot be a route: {cause}"));
}
