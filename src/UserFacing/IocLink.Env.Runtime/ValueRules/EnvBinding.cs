using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

namespace IocLink.Generated;

/// <summary>Parses and checks the variables of some schemas, and collects every problem.</summary>
public sealed class EnvBinding
{
    private readonly string _mode;
    private readonly EnvWording _wording;
    private readonly HashSet<EnvVariable> _unknown = [];

    public EnvBinding(IReadOnlyList<EnvSchema> schemas, string mode, Func<EnvVariable, EnvInput> read)
    {
        _mode = mode;
        _wording = new EnvWording(this);
        foreach (var variable in schemas.SelectMany(schema => schema.Variables))
        {
            Add(variable, read(variable));
        }

        foreach (var schema in schemas)
        {
            Guard(schema, null, () => CreateAndBind(schema));
        }
    }

    /// <summary>What was read for each variable, and for each part of one.</summary>
    public Dictionary<EnvVariable, EnvInput> Inputs { get; } = [];

    /// <summary>An object of each schema class.</summary>
    public List<object> Instances { get; } = [];

    /// <summary>By variable name, after transforms.</summary>
    public Dictionary<string, object?> Values { get; } = [];

    public List<EnvProblem> Problems { get; } = [];

    public EnvSecrets Secrets { get; } = new();

    internal bool IsMasked(EnvVariable variable) => SecretPolicy.IsMaskedInProblem(variable, Inputs[variable]);

    internal string? TextOf(EnvVariable variable)
    {
        var text = Inputs[variable].Text;
        return text is "" && !variable.AllowsEmpty ? null : text;
    }

    private void Add(EnvVariable variable, EnvInput input)
    {
        Inputs[variable] = input;
        if (IsMasked(variable))
        {
            Secrets.Add(input.Text);
        }
    }

    private void CreateAndBind(EnvSchema schema)
    {
        var instance = schema.Create();
        Instances.Add(instance);
        Bind(schema, instance);
    }

    internal bool IsUnknown(EnvVariable variable) => _unknown.Contains(variable);

    internal void AddPart(EnvVariable part, EnvInput input, EnvVariable whole)
    {
        if (input != EnvInput.Unknown)
        {
            input.IsCompiledIn = Inputs[whole].IsCompiledIn;
        }

        Add(part, input);
    }

    internal void Bind(EnvSchema schema, object instance)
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

    /// <summary>False if the variable is not set, or has a problem.</summary>
    internal bool TryRead(EnvSchema schema, EnvVariable variable, object? defaults, out object? value)
    {
        value = null;
        var input = Inputs[variable];
        if (input == EnvInput.Unknown)
        {
            _unknown.Add(variable);
            return false;
        }

        if (input.Problem is { } problem)
        {
            Fail(EnvProblemKind.Invalid, schema, variable, problem);
            return false;
        }

        if (TextOf(variable) is { } text)
        {
            return TryParse(schema, variable, text, out value);
        }

        // A required class is bound even from nothing, so that each of its members says what is missing.
        if (input.Parts is not { } parts || (parts.IsEmpty && !(variable.IsRequired && variable.Shape!.Members is not null)))
        {
            FailIfRequired(schema, variable);
            return false;
        }

        value = new EnvNesting(this, schema, variable, parts).Bind(defaults);
        if (value is null)
        {
            _unknown.Add(variable);
        }

        return value is not null;
    }

    private bool TryParse(EnvSchema schema, EnvVariable variable, string text, out object? value)
    {
        try
        {
            value = variable.Parse(text);
            RememberIfSecret(variable, value);
            return true;
        }
        catch (Exception failure)
        {
            var cause = $"{_wording.Describe(variable)}, which is not valid{_wording.Locate(failure, variable, text)}.";
            Fail(EnvProblemKind.Invalid, schema, variable, $"{cause} Expected {variable.Expected}.");
            value = null;
            return false;
        }
    }

    private void Assign(EnvSchema schema, object instance, EnvVariable variable)
    {
        var needsDefaults = variable.IsRequiredIfNull || Inputs[variable].Parts is { IsEmpty: false };
        var defaults = needsDefaults ? variable.Property.GetValue(instance) : null;
        if (variable.IsRequiredIfNull && defaults is null)
        {
            variable.IsRequired = true;
        }

        if (TryRead(schema, variable, defaults, out var value))
        {
            variable.Property.SetValue(instance, value);
        }
    }

    private void FailIfRequired(EnvSchema schema, EnvVariable variable)
    {
        if (!variable.IsRequired && !variable.RequiredIn.Contains(_mode, StringComparer.OrdinalIgnoreCase))
        {
            return;
        }

        var need = variable.IsRequired ? "is required" : $"is required in {_mode} mode";
        var state = Inputs[variable].Text is null ? "is not set" : "is empty";
        Fail(EnvProblemKind.Missing, schema, variable, $"{variable.Name} {need}, but {state}. Expected {variable.Expected}.");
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
        if (variable.Root is null)
        {
            Values[variable.Name] = value;
        }

        RememberIfSecret(variable, value);
        if (schema.Rules is null || Inputs[variable].IsCompiledIn)
        {
            return;
        }

        // A default of "" only says that the variable is optional.
        var checkedValue = value is "" && TextOf(variable) is null ? null : value;
        foreach (var message in schema.Rules.CheckValue(instance, variable, checkedValue))
        {
            Problems.Add(
                new EnvProblem(EnvProblemKind.BrokenRule, schema, variable, $"{_wording.Describe(variable)}: {Secrets.Scrub(message)}")
            );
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
        var subject = named.Count > 0 ? string.Join(" and ", named.Select(_wording.Describe)) : instance.GetType().Name;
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
            Fail(EnvProblemKind.CodeThrew, schema, variable, _wording.DescribeThrow(schema, variable, cause));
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
