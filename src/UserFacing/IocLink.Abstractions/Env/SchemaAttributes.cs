namespace IocLink;

/// <summary>Makes each settable property of the class a server variable. <c>DbPoolSize</c> reads <c>DB_POOL_SIZE</c>.</summary>
/// <param name="presets">Platforms whose variables are added. Your own definition of a variable wins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ServerSchemaAttribute(params EnvPreset[] presets) : Attribute
{
    public IReadOnlyList<EnvPreset> Presets { get; } = presets;
}

/// <summary>
/// Makes each settable property of the class a client variable, which anybody may see.
/// Its name needs the prefix, by default <c>PUBLIC_</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ClientSchemaAttribute : Attribute;
