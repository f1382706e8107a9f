using System;
using System.Reflection;

namespace IocLink.Generated;

public sealed class EnvVariable(string name, PropertyInfo property, string expected, Func<string, object?> parse)
{
    public string Name { get; private set; } = name;

    /// <summary>Its key in .NET's configuration. For a part, that is below the key of its whole.</summary>
    public string Key { get; set; } = name;

    public PropertyInfo Property { get; } = property;

    /// <summary>A phrase such as "a whole number".</summary>
    public string Expected { get; } = expected;

    public Func<string, object?> Parse { get; } = parse;

    /// <summary>Null unless it can be set in parts.</summary>
    public EnvShape? Shape { get; set; }

    /// <summary>For a part, the schema's own variable that it belongs to.</summary>
    public EnvVariable? Root { get; private set; }

    public bool IsRequired { get; set; }

    /// <summary>For a part: it is required if its object gives it no value, which only shows once that is created.</summary>
    public bool IsRequiredIfNull { get; set; }

    public string[] RequiredIn { get; set; } = [];

    public bool AllowsEmpty { get; set; }

    public bool IsRuntime { get; set; }

    /// <summary>Whether messages must not show the value.</summary>
    public bool IsMasked { get; set; }

    /// <summary>Whether it is masked on a mere suspicion, which refuses nothing.</summary>
    public bool IsOnlySuspected { get; set; }

    /// <summary>Whether it is masked only for some of its parts, so that the others may be shown.</summary>
    public bool IsMaskedForParts { get; set; }

    /// <summary>Whether <c>NAME_FILE</c> may name a file that holds it.</summary>
    public bool ReadsFile { get; set; }

    /// <summary>This member or item, as a part of another variable.</summary>
    public EnvVariable Within(EnvVariable whole, string key)
    {
        var part = (EnvVariable)MemberwiseClone();
        part.Root = whole.Root ?? whole;
        part.Name = (whole.Root is null ? whole.Key : whole.Name) + EnvEntry.Separator + key;
        part.Key = key;
        part.ReadsFile |= whole.ReadsFile;
        if (whole.IsMasked && !whole.IsMaskedForParts)
        {
            part.IsMasked = true;
            part.IsMaskedForParts = false;
        }

        return part;
    }
}
