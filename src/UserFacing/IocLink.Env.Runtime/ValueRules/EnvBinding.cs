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

    private bool IsMasked(EnvVariable variable) => SecretPolicy.IsMaskedInProblem(variable, _inputs[variable]);

    private string? TextOf(EnvVariable variable)
    {
        var text = _inputs[variable].Text;
        return text is "" && !variable.AllowsEmpty ? null : text;
    }

    private string Describe(EnvVariable variable)
    {
        if (TextOf(variable) is not { } text)
        {
            return $"{variable.Name} is not set";
        }

        var shown = IsMasked(variable) ? SecretPolicy.Mask : EnvText.Quote(Secrets.Scrub(text));
        return $"{variable.Name} is {shown}";
    }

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

        if (schema.Rules is not null)
        {
            CheckTogether(schema, schema.Rules, instance);
        }
    }

    private void Assign(EnvSchema schema, object instance, EnvVariable variable)
    {
        if (_inputs[variable] == EnvInput.Unknown)
        {
            _unknown.Add(variable);
            return;
        }

        if (TextOf(variable) is not { } text)
        {
            FailIfRequired(schema, variable);
            return;
        }

        object? value;
        try
        {
            value = variable.Parse(text);
        }
        catch (Exception failure)
        {
            var cause = $"{Describe(variable)}, which is not valid{Locate(failure, variable, text)}.";
            Fail(EnvProblemKind.Invalid, schema, variable, $"{cause} Expected {variable.Expected}.");
            return;
        }

        RememberIfSecret(variable, value);
        variable.Property.SetValue(instance, value);
    }

    private void FailIfRequired(EnvSchema schema, EnvVariable variable)
    {
        if (!variable.IsRequired && !variable.RequiredIn.Contains(_mode, StringComparer.OrdinalIgnoreCase))
        {
            return;
        }

        var need = variable.IsRequired ? "is required" : $"is required in {_mode} mode";
        var state = _inputs[variable].Text is null ? "is not set" : "is empty";
        Fail(EnvProblemKind.Missing, schema, variable, $"{variable.Name} {need}, but {state}. Expected {variable.Expected}.");
    }

    /// <summary>A phrase such as " at 'x'", or nothing.</summary>
    private string Locate(Exception failure, EnvVariable variable, string text)
    {
        // A piece of a secret would get past the scrubbing, which looks for whole ones.
        if (IsMasked(variable) || Secrets.Scrub(text) != text)
        {
            return "";
        }

        const string JsonRoot = "$";
        var part = EnvText.PartAtFault(failure);
        if (part is null or JsonRoot || part == text)
        {
            return "";
        }

        return $" at {EnvText.Quote(part)}";
    }

    private void RememberIfSecret(EnvVariable variable, object? value)
    {
        if (IsMasked(variable) && TextOf(variable) is not null)
        {
            Secrets.Add(value?.ToString());
        }
    }

    private void Check(EnvSchema schema, object instance, EnvVariable variable)
    {
        var value = variable.Property.GetValue(instance);
        Values[variable.Name] = value;
        RememberIfSecret(variable, value);
        if (schema.Rules is null || _inputs[variable].IsCompiledIn)
        {
            return;
        }

        // A default of "" only says that the variable is optional.
        var checkedValue = value is "" && TextOf(variable) is null ? null : value;
        foreach (var message in schema.Rules.CheckValue(instance, variable, checkedValue))
        {
            Problems.Add(new EnvProblem(EnvProblemKind.BrokenRule, schema, variable, $"{Describe(variable)}: {Secrets.Scrub(message)}"));
        }
    }

    private void CheckTogether(EnvSchema schema, IEnvRules rules, object instance)
    {
        var unknown = schema.Variables.Where(_unknown.Contains).Select(variable => variable.Property.Name).ToList();
        var absent = unknown.Concat(schema.Overridden).ToList();
        try
        {
            foreach (var (message, properties) in rules.CheckTogether(instance))
            {
                // A verdict that rests on a value which is not there would only mislead. One that names no property may rest on any.
                var mayMislead = properties.Length == 0 ? unknown.Count > 0 : properties.Intersect(absent).Any();
                if (!mayMislead)
                {
                    Problems.Add(BrokenJointRule(schema, instance, properties, message));
                }
            }
        }
        catch (Exception) when (absent.Count > 0)
        {
            // The rule tripped over a value that is not there. It runs again when all of them are.
        }
    }

    private EnvProblem BrokenJointRule(EnvSchema schema, object instance, string[] properties, string message)
    {
        var named = properties.SelectMany(name => schema.Variables.Where(variable => variable.Property.Name == name)).ToList();
        var subject = named.Count > 0 ? string.Join(" and ", named.Select(Describe)) : instance.GetType().Name;
        var blamed = named.Find(variable => TextOf(variable) is not null) ?? named.FirstOrDefault();
        return new EnvProblem(EnvProblemKind.BrokenRule, schema, blamed, $"{subject}: {Secrets.Scrub(message)}");
    }

    private void Guard(EnvSchema schema, EnvVariable? variable, Action runUserCode)
    {
        try
        {
            runUserCode();
        }
        catch (Exception exception)
        {
            var cause = exception is TargetInvocationException { InnerException: { } inner } ? inner : exception;
            Fail(EnvProblemKind.CodeThrew, schema, variable, DescribeThrow(schema, variable, cause));
        }
    }

    private string DescribeThrow(EnvSchema schema, EnvVariable? variable, Exception cause)
    {
        var subject = variable is null ? "The schema's code threw" : $"{Describe(variable)}, and the schema's code threw";

        // An exception's text is not written for a secret's sake: it may quote any piece of one.
        var isMasked = variable is null ? schema.Variables.Any(IsMasked) : IsMasked(variable);
        if (isMasked)
        {
            return $"{subject} {cause.GetType().Name}.";
        }

        return $"{subject} {cause.GetType().Name}: {Secrets.Scrub(cause.Message)}";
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
