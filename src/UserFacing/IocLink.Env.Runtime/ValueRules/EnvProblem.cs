namespace IocLink.Generated;

public enum EnvProblemKind
{
    Missing,
    Invalid,
    BrokenRule,
    CodeThrew,
}

/// <summary>A reason to refuse the environment. Its message holds no secret.</summary>
public sealed class EnvProblem(EnvProblemKind kind, EnvSchema schema, EnvVariable? variable, string message)
{
    public EnvProblemKind Kind { get; } = kind;

    public EnvSchema Schema { get; } = schema;

    public EnvVariable? Variable { get; } = variable;

    public string Message { get; } = message;
}
