using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Generated;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Schemas;

/// <summary>Finds what is wrong with one property of a schema.</summary>
internal static class PropertyChecks
{
    public static List<Finding> Of(SchemaProperty property)
    {
        Finding?[] findings =
        [
            CheckType(property),
            CheckName(property),
            CheckMember(property),
            CheckDefault(property),
            CheckSide(property),
        ];
        return [.. findings.OfType<Finding>(), .. NestedVariables.Check(property)];
    }

    private static Finding? CheckType(SchemaProperty property)
    {
        var isHidden = property.Kind?.Item is INamedTypeSymbol named && !named.IsVisibleInAssembly();
        if (property.Kind is not null && !isHidden)
        {
            return null;
        }

        return property.Invalid(
            $"{property.Symbol.Name} has the type {property.Symbol.Type}, which cannot be read from text. "
                + "Use a simple type, an enum, an IParsable<T>, a list of those, or a record for JSON, and make it public or internal."
        );
    }

    private static Finding? CheckName(SchemaProperty property)
    {
        if (property.Name.Length > 0 && property.Name.All(DotenvParser.IsNameCharacter))
        {
            return null;
        }

        const string Remedy = "Use [EnvName] with only ASCII letters, digits and _ . : - in the name.";
        return property.Invalid($"'{property.Name}' cannot be set in a .env file. {Remedy}");
    }

    private static Finding? CheckMember(SchemaProperty property)
    {
        if (property.Symbol.Name is not ("Server" or "Client"))
        {
            return null;
        }

        var remedy = $"Rename the property, and keep the variable with [EnvName({CSharpLiteral.Of(property.Name)})].";
        return property.Invalid($"Env.{property.Symbol.Name} cannot have a member of its own name. {remedy}");
    }

    private static Finding? CheckDefault(SchemaProperty property)
    {
        if (property is { IsSecret: false, IsClient: false, HasSuspectDefault: true, Settings.ReadsServer: true })
        {
            return Unmarked(
                property,
                "has a password or key in its default, which is compiled in. Set the value in .env.local or the process instead"
            );
        }

        if (!property.IsSecret || !property.HasNonEmptyDefault)
        {
            return null;
        }

        const string Remedy = "Remove the default, and set the value in .env.local or the process.";
        return property.Invalid($"{property.Name} is a secret, and its default would be compiled in. {Remedy}");
    }

    private static Finding? CheckSide(SchemaProperty property) => property.IsClient ? CheckClient(property) : CheckServer(property);

    private static Finding? CheckClient(SchemaProperty property)
    {
        if (property.IsSecret)
        {
            var cause = $"{property.Name} is marked [Secret], but every client variable is sent to the client.";
            return Rules.SecretOnClient.At(property.Place, $"{cause} Move it to a [ServerSchema] class, or remove [Secret].");
        }

        if (!property.Name.StartsWith(property.Settings.Prefix, StringComparison.Ordinal))
        {
            return MissingPrefix(property);
        }

        if (property.LooksSecret)
        {
            return Unmarked(property, "looks like a secret, but is sent to the client. Move it to a [ServerSchema] class");
        }

        return null;
    }

    private static Finding? CheckServer(SchemaProperty property)
    {
        if (property.IsSecret || !(property.LooksSecret || property.IsSuspected) || !property.Settings.ReadsServer)
        {
            return null;
        }

        if (property.IsRuntime)
        {
            return Unmarked(property, "looks like a secret, but is not marked. Mark it [Secret]");
        }

        return Unmarked(property, "looks like a secret, but is not marked, so its value is compiled in. Mark it [Secret]");
    }

    private static Finding Unmarked(SchemaProperty property, string causeAndRemedy) =>
        Rules.UnmarkedSecret.At(property.Place, $"{property.Name} {causeAndRemedy}, or mark it [NotSecret] if it is not a secret.");

    private static Finding MissingPrefix(SchemaProperty property)
    {
        var prefix = property.Settings.Prefix;
        var name = prefix + property.Name;
        var member = CSharpName.Pascal(prefix) + property.Symbol.Name;
        var canRenameProperty = VariableNames.OfMember(member) == name && property.Symbol.Marker("EnvName") is null;
        var how = canRenameProperty ? $"by calling the property {member}" : $"with [EnvName({CSharpLiteral.Of(name)})]";
        var cause = $"The client variable {property.Name} lacks the prefix {prefix}.";
        return Rules.MissingClientPrefix.At(property.Place, $"{cause} Rename it to {name} {how}, or move it to a [ServerSchema] class.");
    }
}
