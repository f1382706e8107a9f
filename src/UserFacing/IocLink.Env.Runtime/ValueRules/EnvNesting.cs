using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace IocLink.Generated;

/// <summary>Binds a variable that is set in parts, such as <c>Mail__Host</c> or <c>Origins__0</c>. Each part is a variable of its own.</summary>
public sealed class EnvNesting(EnvBinding binding, EnvSchema schema, EnvVariable whole, EnvSource parts)
{
    /// <summary>Null if a part has a problem, which the binding then has.</summary>
    /// <param name="defaults">The variable's default, whose members stay where nothing sets them.</param>
    public object? Bind(object? defaults) => whole.Shape!.Members is { } members ? BindMembers(members, defaults) : BindItems(whole.Shape);

    private static int? PositionOf(string key) =>
        int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var position) ? position : null;

    private EnvVariable Part(EnvVariable template, string key)
    {
        var part = template.Within(whole, key);
        binding.AddPart(part, parts.Read(part), whole);
        return part;
    }

    private object? BindMembers(EnvSchema members, object? defaults)
    {
        // A new object, since the default may be one that others have too.
        var instance = members.Create();
        var variables = members.Variables.Select(member => Part(member, member.Key)).ToArray();
        foreach (var variable in defaults is null ? [] : variables)
        {
            variable.IsRequired = false;
            CopyDefault(variable, defaults!, instance);
        }

        binding.Bind(new EnvSchema(members.Create, schema.IsClient, members.Rules, variables, overridden: []), instance);
        return variables.Any(binding.IsUnknown) ? null : instance;
    }

    // An equal value is not set again, so that a transform does not run twice.
    private static void CopyDefault(EnvVariable variable, object defaults, object instance)
    {
        var value = variable.Property.GetValue(defaults);
        if (!Equals(value, variable.Property.GetValue(instance)))
        {
            variable.Property.SetValue(instance, value);
        }
    }

    private object? BindItems(EnvShape shape)
    {
        var keys = parts.Keys.Select(WithoutFileSuffix).Distinct(StringComparer.OrdinalIgnoreCase);
        var ordered = shape.IsList ? keys.Where(key => PositionOf(key) is not null).OrderBy(PositionOf) : keys;
        var items = new List<KeyValuePair<string, object?>>();
        var isWhole = true;
        foreach (var key in ordered.ToList())
        {
            var item = Part(shape.Item!, key);
            if (binding.TryRead(schema, item, defaults: null, out var value))
            {
                items.Add(new KeyValuePair<string, object?>(key, value));
            }

            isWhole &= !binding.IsUnknown(item);
        }

        return isWhole ? shape.Collect!(items) : null;
    }

    private string WithoutFileSuffix(string key)
    {
        var isPointer = whole.ReadsFile && key.EndsWith(EnvEntry.FileSuffix, StringComparison.OrdinalIgnoreCase);
        return isPointer ? key.Remove(key.Length - EnvEntry.FileSuffix.Length) : key;
    }
}
