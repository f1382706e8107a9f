using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace IocLink.Generated;

/// <summary>Parses and checks the variables of some schemas, and collects every problem.</summary>
public sealed class EnvBinding
{
    private readonly string _mode;
    private readonly Dictionary<EnvVariable, EnvInput> _inputs;
    private readonly HashSet<EnvVariable> _unknown = [];

    public EnvBinding(IReadOnlyList<EnvSchema> schemas, string mode, Func<EnvVariable, EnvInput> read)
    {
        _mode = mode;
        _inputs = schemas.SelectMany(schema => schema.Variables).ToDictionary(variable => variable, read);
        foreach (var input in _inputs.Where(input => IsMasked(input.Key)))
        {
            Secrets.Add(input.Value.Text);
        }

        foreach (var schema in schemas)
        {
            Guard(schema, null, () => Bind(schema, schema.Create()));
        }
    }

    /// <summary>By variable name, after transforms.</summary>
    public Dictionary<string, object?> Values { get; } = [];

    public List<EnvProblem> Problems { get; } = [];

    public EnvSecrets Secrets { get; } = new();

    private bool IsMasked(EnvVariable variable) => variable.IsMasked || _inputs[variable].HoldsSecret;

    private string? TextOf(EnvVariable variable) =>
        _inputs[variable].Text is { } text && (text.Length > 0 || variable.AllowsEmpty) ? text : null;

    private string Describe(EnvVariable variable) =>
        TextOf(variable) is not { } text ? $"{variable.Name} is not set"
        : IsMasked(variable) ? $"{variable.Name} is {EnvSecrets.Mask}"
        : $"{variable.Name} is {EnvSecrets.Quote(Secrets.Scrub(text))}";

    private void Bind(EnvSchema schema, object instance)
    {
        // Every value is in place before any rule runs, since a rule may look at the others.
        foreach (var variable in schema.Variables)
        {
            Guard(schema, variable, () => Assign(schema, instance, variable));
        }

        foreach (var variable in schema.Variables.Where(variable => !_unknown.Contains(variable)))
        {
            Guard(schema, variable, () => Check(schema, instance, variable));
        }

        var unknown = schema
            .Variables.Where(_unknown.Contains)
            .Select(variable => variable.Property.Name)
            .Concat(schema.Overridden)
            .ToList();
        try
        {
            // A verdict that rests on a value which is not there would only mislead.
            foreach (var (message, properties) in schema.Rules?.CheckTogether(instance) ?? [])
            {
                if (properties.Length == 0 ? unknown.Count == schema.Overridden.Count : !properties.Intersect(unknown).Any())
                {
                    var named = properties.SelectMany(name => schema.Variables.Where(variable => variable.Property.Name == name)).ToList();
                    var subject = named.Count > 0 ? string.Join(" and ", named.Select(Describe)) : instance.GetType().Name;
                    Problems.Add(
                        new EnvProblem(
                            EnvProblemKind.BrokenRule,
                            schema,
                            named.Find(variable => TextOf(variable) is not null) ?? named.FirstOrDefault(),
                            $"{subject}: {Secrets.Scrub(message)}"
                        )
                    );
                }
            }
        }
        catch (Exception) when (unknown.Count > 0)
        {
            // The rule tripped over a value that is not there. It runs again when all of them are.
        }
    }

    private void Assign(EnvSchema schema, object instance, EnvVariable variable)
    {
        if (_inputs[variable] == EnvInput.Unknown)
        {
            _unknown.Add(variable);
        }
        else if (TextOf(variable) is { } text)
        {
            object? value;
            try
            {
                value = variable.Parse(text);
            }
            catch (Exception failure)
            {
                // A piece of a secret would get past the scrubbing, which looks for whole ones.
                var part = IsMasked(variable) || Secrets.Scrub(text) != text ? null : EnvText.PartAtFault(failure);
                var where = part is null or "$" || part == text ? "" : $" at {EnvSecrets.Quote(part)}";
                Fail(
                    EnvProblemKind.Invalid,
                    schema,
                    variable,
                    $"{Describe(variable)}, which is not valid{where}. Expected {variable.Expected}."
                );
                return;
            }

            Secrets.Add(IsMasked(variable) ? value?.ToString() : null);
            variable.Property.SetValue(instance, value);
        }
        else if (variable.IsRequired || variable.RequiredIn.Contains(_mode, StringComparer.OrdinalIgnoreCase))
        {
            var (when, state) = (variable.IsRequired ? "" : $" in {_mode} mode", _inputs[variable].Text is null ? "not set" : "empty");
            Fail(
                EnvProblemKind.Missing,
                schema,
                variable,
                $"{variable.Name} is required{when}, but is {state}. Expected {variable.Expected}."
            );
        }
    }

    private void Check(EnvSchema schema, object instance, EnvVariable variable)
    {
        var value = Values[variable.Name] = variable.Property.GetValue(instance);
        Secrets.Add(IsMasked(variable) && TextOf(variable) is not null ? value?.ToString() : null);
        if (schema.Rules is not null && !_inputs[variable].IsCompiledIn)
        {
            // A default of "" only says that the variable is optional.
            foreach (var message in schema.Rules.CheckValue(instance, variable, value is "" && TextOf(variable) is null ? null : value))
            {
                Problems.Add(
                    new EnvProblem(EnvProblemKind.BrokenRule, schema, variable, $"{Describe(variable)}: {Secrets.Scrub(message)}")
                );
            }
        }
    }

    private void Guard(EnvSchema schema, EnvVariable? variable, Action runUserCode)
    {
        try
        {
            runUserCode();
        }
        catch (Exception exception)
        {
            // An exception's text is not written for a secret's sake: it may quote any piece of one.
            var cause = exception is TargetInvocationException { InnerException: { } inner } ? inner : exception;
            var isMasked = variable is null ? schema.Variables.Any(IsMasked) : IsMasked(variable);
            var subject = variable is null ? "The schema's" : $"{Describe(variable)}, and the schema's";
            Fail(
                EnvProblemKind.CodeThrew,
                schema,
                variable,
                $"{subject} code threw {cause.GetType().Name}{(isMasked ? "." : ": " + Secrets.Scrub(cause.Message))}"
            );
        }
    }

    private void Fail(EnvProblemKind kind, EnvSchema schema, EnvVariable? variable, string message)
    {
        Problems.Add(new EnvProblem(kind, schema, variable, message));
        if (variable is not null)
        {
            _unknown.Add(variable);
        }
    }
}
