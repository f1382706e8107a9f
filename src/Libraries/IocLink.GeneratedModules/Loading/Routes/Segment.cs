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

    /// <summary>Its part of a route's template, such as <c>trips</c>, <c>{id:int}</c> or <c>{*rest}</c>.</summary>
    public string Template
    {
        get
        {
            if (!IsParameter)
            {
                return Text.ToLowerInvariant();
            }

            var name = IsCatchAll ? "*" + Text : Text;
            return Constraint.Length == 0 ? $"{{{name}}}" : $"{{{name}:{Constraint}}}";
        }
    }

    /// <summary>The template without a parameter's name and type.</summary>
    public string Pattern =>
        this switch
        {
            { IsCatchAll: true } => "{*}",
            { IsParameter: true } => "{}",
            _ => Template,
        };

    /// <summary>Null if the name is none of the three.</summary>
    public static Segment? Parse(string name) =>
        name switch
        {
            ['[', '.', '.', '.', .. var rest, ']'] when IsIdentifier(rest) => new Segment(rest, IsParameter: true, IsCatchAll: true),
            ['[', .. var inner, ']'] when IsIdentifier(inner) => new Segment(inner, IsParameter: true),
            _ when IsPlainText(name) => new Segment(name),
            _ => null,
        };

    /// <summary>The parameter with a type, given by its simple name. Null if routing cannot parse that type.</summary>
    public Segment? WithType(string name)
    {
        if (name is "string" or "String")
        {
            return this;
        }

        if (IsCatchAll)
        {
            return null;
        }

        foreach (var (spellings, constraint, type) in Types)
        {
            if (spellings.Contains(name))
            {
                return this with { Constraint = constraint, Type = type };
            }
        }

        return null;
    }

    private static bool IsIdentifier(string text) =>
        text.Length > 0 && !char.IsDigit(text[0]) && text.All(c => char.IsLetterOrDigit(c) || c == '_');

    private static bool IsPlainText(string text) =>
        text.Any(char.IsLetterOrDigit) && text.IndexOfAny(['[', ']', '{', '}', '?', '#', '%', '*', '\\']) < 0;
}
