using System;
using System.Linq;

namespace IocLink.Generated;

/// <summary>The phrases of a binding's problems. They show a value only if it is no secret.</summary>
public sealed class EnvWording(EnvBinding binding)
{
    private const string JsonRoot = "$";

    public string Describe(EnvVariable variable)
    {
        if (binding.TextOf(variable) is not { } text)
        {
            return binding.Inputs[variable].Parts is { IsEmpty: false }
                ? $"{variable.Name} is set in parts"
                : $"{variable.Name} is not set";
        }

        var shown = binding.IsMasked(variable) ? SecretPolicy.Mask : EnvText.Quote(binding.Secrets.Scrub(text));
        return $"{variable.Name} is {shown}";
    }

    /// <summary>A phrase such as " at 'x'", or nothing.</summary>
    public string Locate(Exception failure, EnvVariable variable, string text)
    {
        // A piece of a secret would get past the scrubbing, which looks for whole ones.
        if (binding.IsMasked(variable) || binding.Secrets.Scrub(text) != text)
        {
            return "";
        }

        var part = EnvText.PartAtFault(failure);
        if (part is null or JsonRoot || part == text)
        {
            return "";
        }

        return $" at {EnvText.Quote(part)}";
    }

    public string DescribeThrow(EnvSchema schema, EnvVariable? variable, Exception cause)
    {
        var subject = variable is null ? "The schema's code threw" : $"{Describe(variable)}, and the schema's code threw";

        // An exception's text is not written for a secret's sake: it may quote any piece of one.
        var isMasked = variable is null ? schema.Variables.Any(binding.IsMasked) : binding.IsMasked(variable);
        if (isMasked)
        {
            return $"{subject} {cause.GetType().Name}.";
        }

        return $"{subject} {cause.GetType().Name}: {binding.Secrets.Scrub(cause.Message)}";
    }
}
