using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Linq;
using System.Reflection;

namespace IocLink.Generated;

/// <summary>Runs DataAnnotations. Unlike <see cref="Validator"/> it needs no type descriptors, so it survives trimming.</summary>
public sealed class AnnotationRules : IEnvRules
{
    public IEnumerable<string> CheckValue(object schema, EnvVariable variable, object? value)
    {
        foreach (var rule in variable.Property.GetCustomAttributes<ValidationAttribute>(inherit: true))
        {
            var result = rule.GetValidationResult(value, Context(schema, variable.Name, variable.Property.Name));
            if (result is null)
            {
                continue;
            }

            var hasStockMessage = result.ErrorMessage == $"The field {variable.Name} is invalid.";
            yield return hasStockMessage ? $"It breaks the rule of {rule.GetType().Name}." : MessageOf(result);
        }
    }

    public IEnumerable<(string Message, string[] Properties)> CheckTogether(object schema)
    {
        var context = Context(schema, schema.GetType().Name, property: null);
        var rules = schema.GetType().GetCustomAttributes<ValidationAttribute>(inherit: true);
        var results = rules.Select(rule => rule.GetValidationResult(schema, context));
        if (schema is IValidatableObject validatable)
        {
            results = results.Concat(validatable.Validate(context) ?? []);
        }

        return results.OfType<ValidationResult>().Select(result => (MessageOf(result), result.MemberNames.ToArray()));
    }

    private static string MessageOf(ValidationResult result) => result.ErrorMessage ?? "The value is not valid.";

#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(
        "Trimming",
        "IL2026",
        Justification = "The context only reflects to find a display name, and is given one."
    )]
#endif
    private static ValidationContext Context(object schema, string name, string? property) =>
        new(schema) { DisplayName = name, MemberName = property };
}
