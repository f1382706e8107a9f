using System;
using System.Collections.Generic;

namespace IocLink.Generated;

/// <summary>One schema class.</summary>
public sealed class EnvSchema(Func<object> create, bool isClient, IEnvRules? rules, EnvVariable[] variables, string[] overridden)
{
    public Func<object> Create { get; } = create;

    public bool IsClient { get; } = isClient;

    public IEnvRules? Rules { get; } = rules;

    public IReadOnlyList<EnvVariable> Variables { get; } = variables;

    /// <summary>The properties whose variables another class defines instead.</summary>
    public IReadOnlyList<string> Overridden { get; } = overridden;

    public EnvSchema WithoutRules() => new(Create, IsClient, rules: null, [.. Variables], [.. Overridden]);
}

/// <summary>The user's rules. It is an interface because .NET Standard has no DataAnnotations of its own.</summary>
public interface IEnvRules
{
    IEnumerable<string> CheckValue(object schema, EnvVariable variable, object? value);

    IEnumerable<(string Message, string[] Properties)> CheckTogether(object schema);
}
