using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Generated;

namespace IocLink.Env.Schemas;

/// <summary>How a variable's value gets into the program.</summary>
public enum ValueForm
{
    Constant,

    /// <summary>A read-only static with a literal value.</summary>
    Literal,

    /// <summary>Its text is compiled in and parsed again, since C# has no literal for the type.</summary>
    Reparsed,

    /// <summary>Read when the program starts.</summary>
    Runtime,
}

/// <summary>One variable of a schema.</summary>
public sealed record Variable(string Name, string Member, Place Place) : IDeclaredVariable
{
    /// <summary>Its key in .NET's configuration, such as <c>PageSize</c>.</summary>
    public string Key { get; init; } = Name;

    /// <summary>Whether it can be set in parts, such as <c>Origins__0</c>.</summary>
    public bool HasParts { get; init; }

    public bool IsClient { get; init; }

    public bool IsSecret { get; init; }

    public bool IsMasked { get; init; }

    public bool IsOnlySuspected { get; init; }

    public bool IsHarmless { get; init; }

    public bool IsPreset { get; init; }

    public ValueForm Form { get; init; }

    /// <summary>The member's full type in C#.</summary>
    public string Type { get; init; } = "";

    /// <summary>The same without list or nullability.</summary>
    public string ItemType { get; init; } = "";

    /// <summary>A phrase such as "a whole number".</summary>
    public string Expected { get; init; } = "";

    /// <summary>"required", "required in production" or "optional".</summary>
    public string Need { get; init; } = "";

    /// <summary>The default as it would be written in a .env file, if it is a constant.</summary>
    public string Default { get; init; } = "";

    /// <summary>The XML of its doc comment.</summary>
    public string Docs { get; init; } = "";

    /// <summary>Its own text, under any of its spellings.</summary>
    public EnvInput ReadFrom(EnvSource source) => source.Read(Name, Key, readsFile: IsSecret, hasParts: false);

    public bool IsSpeltAs(string name) =>
        EnvEntry.PathOf(name).Select(EnvEntry.Bare).SequenceEqual(EnvEntry.PathOf(Key).Select(EnvEntry.Bare));

    internal static Variable Parse(string[] fields) =>
        new(fields[0], fields[1], Records.PlaceAt(fields, 10))
        {
            Key = fields.ElementAtOrDefault(13) ?? fields[0],
            HasParts = fields[2].Contains(nameof(HasParts)),
            IsOnlySuspected = fields[2].Contains(nameof(IsOnlySuspected)),
            IsClient = fields[2].Contains(nameof(IsClient)),
            IsSecret = fields[2].Contains(nameof(IsSecret)),
            IsMasked = fields[2].Contains(nameof(IsMasked)),
            IsHarmless = fields[2].Contains(nameof(IsHarmless)),
            IsPreset = fields[2].Contains(nameof(IsPreset)),
            Form = (ValueForm)Enum.Parse(typeof(ValueForm), fields[3]),
            Type = fields[4],
            ItemType = fields[5],
            Expected = fields[6],
            Need = fields[7],
            Default = fields[8],
            Docs = fields[9],
        };

    internal string[] ToFields() =>
        [
            Name,
            Member,
            Flag(IsClient, nameof(IsClient))
                + Flag(IsSecret, nameof(IsSecret))
                + Flag(IsMasked, nameof(IsMasked))
                + Flag(IsHarmless, nameof(IsHarmless))
                + Flag(HasParts, nameof(HasParts))
                + Flag(IsOnlySuspected, nameof(IsOnlySuspected))
                + Flag(IsPreset, nameof(IsPreset)),
            Form.ToString(),
            Type,
            ItemType,
            Expected,
            Need,
            Default,
            Docs,
            .. Records.Fields(Place),
            Key,
        ];

    private static string Flag(bool isSet, string letter) => isSet ? letter : "";
}
