using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Generators.Schemas;

/// <summary>The members of nested classes, as variables of their own. Those of items have no fixed name, and are left out.</summary>
internal static class NestedVariables
{
    public static IEnumerable<Variable> Of(Variable whole, ValueShape? shape)
    {
        foreach (var member in shape?.Members ?? [])
        {
            var part = Describe(whole, member);
            foreach (var variable in member.Shape is { Item: null } ? Of(part, member.Shape) : [part])
            {
                yield return variable;
            }
        }
    }

    public static IEnumerable<Finding> Check(SchemaProperty property)
    {
        foreach (var member in property.Shape?.AllMembers.Distinct() ?? [])
        {
            var name = property.Key + EnvEntry.Separator + member.Key;
            if (member.IsSecret || !member.IsSuspected(name) || property.IsSecret || property.IsHarmless || !property.Settings.ReadsServer)
            {
                continue;
            }

            // IocLink's attributes exist only in a schema's own files.
            var isInSchema = member.Symbol.Locations.Any(location => property.Settings.Files.Contains(location.SourceTree?.FilePath ?? ""));
            var marked = isInSchema ? member.Symbol.Name : property.Symbol.Name;
            var effect = property.IsRuntime ? "" : ", so its value is compiled in";
            yield return Rules.UnmarkedSecret.At(
                isInSchema ? member.Symbol.Locations[0].ToPlace() : property.Place,
                $"{member.Symbol.ContainingType.Name}.{member.Symbol.Name} looks like a secret, but is not marked{effect}. "
                    + $"Mark {marked} [Secret], or [NotSecret] if it is not a secret."
            );
        }
    }

    private static Variable Describe(Variable whole, NestedValue member)
    {
        var symbol = member.Symbol;
        var name = whole.Key + EnvEntry.Separator + member.Key;
        var isSecret = whole.IsSecret || member.IsSecret;
        var isNeeded = symbol.IsRequired || (symbol.Type.IsNonNullableReference() && symbol.Initializer() is null);
        return whole with
        {
            Name = name,
            Key = name,
            Member = symbol.Name,
            Place = symbol.Locations[0].IsInSource ? symbol.Locations[0].ToPlace() : whole.Place,
            IsSecret = isSecret,
            IsMasked = isSecret || member.IsSuspected(name),
            IsHarmless = whole.IsHarmless || member.IsHarmless,
            HasParts = member.Shape is not null,
            Expected = member.Kind.Expected,
            Need = isNeeded && whole.Need == "required" ? "required" : "optional",
            Default = "",
            Docs = symbol.Docs(),
        };
    }
}
