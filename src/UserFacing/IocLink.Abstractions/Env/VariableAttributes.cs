namespace IocLink;

/// <summary>Reads the variable when the program starts. Only its default is compiled in. On a class, it applies to all members.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Class)]
public sealed class RuntimeAttribute : Attribute;

/// <summary>Reads the variable when the program starts, masks it in every message, and searches client output for it.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SecretAttribute : Attribute;

/// <summary>Says that a variable is no secret, although its name sounds like one.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class NotSecretAttribute : Attribute;

/// <summary>Gives the variable's exact name, such as <c>ConnectionStrings__Main</c>.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class EnvNameAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}

/// <summary>Requires the variable in these modes, and leaves it optional in others.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class RequiredInAttribute(params string[] modes) : Attribute
{
    public IReadOnlyList<string> Modes { get; } = modes;
}

/// <summary>Takes an empty value as a value. Otherwise it counts as unset.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class AllowEmptyAttribute : Attribute;

/// <summary>Splits a list at this character, instead of at commas.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SeparatorAttribute(char separator) : Attribute
{
    public char Separator { get; } = separator;
}

/// <summary>Reads a list as a JSON array. Records, classes and dictionaries need no such mark.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class JsonAttribute : Attribute;
