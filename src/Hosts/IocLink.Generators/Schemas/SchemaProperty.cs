using System.Globalization;
using IocLink.Analyzers;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env;
using IocLink.Env.Schemas;
using IocLink.Generated;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Generators.Schemas;

/// <summary>A property of a schema class, read as a variable.</summary>
internal sealed class SchemaProperty(IPropertySymbol symbol, INamedTypeSymbol owner, Compilation compilation, SchemaSettings settings)
{
    public IPropertySymbol Symbol { get; } = symbol;

    /// <summary>The schema class, which may have inherited the property.</summary>
    public INamedTypeSymbol Owner { get; } = owner;

    public string Name { get; } = symbol.Marker("EnvName").Arguments().FirstOrDefault() as string ?? VariableNames.OfMember(symbol.Name);

    public ValueKind? Kind { get; } =
        ValueKind.Of(
            symbol.Type,
            symbol.Marker("Separator").Arguments().FirstOrDefault() as char? ?? ',',
            symbol.Marker("Json") is not null
        );

    public bool IsClient => Owner.Marker("ClientSchema") is not null;

    public bool IsSecret => Symbol.Marker("Secret") is not null;

    public bool IsMasked => IsSecret || (!IsClient && LooksSecret);

    public bool IsRuntime => IsSecret || Symbol.Marker("Runtime") is not null || (!IsClient && settings.Server == ServerValues.Deferred);

    public bool AllowsEmpty => Symbol.Marker("AllowEmpty") is not null;

    public IEnumerable<string> RequiredIn => Symbol.Marker("RequiredIn").Arguments().OfType<string>();

    // A string that is neither nullable nor given a default has to come from somewhere.
    public bool IsRequired =>
        !RequiredIn.Any()
        && (
            Symbol.IsRequired
            || (
                !HasDefault
                && (
                    Symbol.Type is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.NotAnnotated }
                    || Symbol
                        .AllAttributes()
                        .Any(attribute => attribute.AttributeClass?.FullName() == "System.ComponentModel.DataAnnotations.RequiredAttribute")
                )
            )
        );

    /// <summary>Of two definitions of one variable, the one with the lower rank wins: the project's own, a shared one, a preset.</summary>
    public int Rank =>
        IsPreset ? 2
        : Owner.Locations.Any(location => location.GetMappedLineSpan().Path.StartsWith(settings.ProjectDirectory, StringComparison.Ordinal))
            ? 0
        : 1;

    public Place Place => Owner.ContainingNamespace.ToString() == Stamp.TypeNamespace ? new Place("") : Symbol.Locations[0].ToPlace();

    private bool IsPreset =>
        Owner.ContainingNamespace.ToString() == Stamp.TypeNamespace && Owner.Name.EndsWith("Preset", StringComparison.Ordinal);

    private bool LooksSecret =>
        Symbol.Marker("NotSecret") is null
        && VariableNames.LooksSecret(Name)
        && (Symbol.Type.SpecialType == SpecialType.System_String || Symbol.Type.Name == nameof(Guid) || Symbol.Type.IsReferenceType);

    private Optional<object?> Constant =>
        Symbol.Initializer() is { } value ? compilation.GetSemanticModel(value.SyntaxTree).GetConstantValue(value) : default;

    private bool HasDefault => Symbol.Initializer() is not null && Constant is not { HasValue: true, Value: null };

    public IEnumerable<Finding> Check()
    {
        if (Kind is null || Kind.Item is INamedTypeSymbol named && !named.IsVisibleInAssembly())
        {
            yield return Invalid(
                $"{Symbol.Name} has the type {Symbol.Type}, which cannot be read from text. Use a simple type, an enum, an IParsable<T>, a list of those, or a record for JSON, and make it public or internal."
            );
        }

        if (Name.Length == 0 || !Name.All(DotenvParser.IsNameCharacter))
        {
            yield return Invalid(
                $"'{Name}' cannot be set in a .env file. Use [EnvName] with only ASCII letters, digits and _ . : - in the name."
            );
        }

        if (Symbol.Name is "Server" or "Client")
        {
            yield return Invalid(
                $"Env.{Symbol.Name} cannot have a member of its own name. Rename the property, and keep the variable with [EnvName({CSharpLiteral.Of(Name)})]."
            );
        }

        if (IsSecret && HasDefault && Constant.Value is not "" && Symbol.Initializer()?.ToString() is not ("[]" or "string.Empty"))
        {
            yield return Invalid(
                $"{Name} is a secret, and its default would be compiled in. Remove the default, and set the value in .env.local or the process."
            );
        }

        if (IsClient && IsSecret)
        {
            yield return Rules.SecretOnClient.At(
                Place,
                $"{Name} is marked [Secret], but every client variable is sent to the client. Move it to a [ServerSchema] class, or remove [Secret]."
            );
        }
        else if (IsClient && !Name.StartsWith(settings.Prefix, StringComparison.Ordinal))
        {
            var member = CSharpName.Pascal(settings.Prefix) + Symbol.Name;
            var how =
                VariableNames.OfMember(member) == settings.Prefix + Name && Symbol.Marker("EnvName") is null
                    ? $"by calling the property {member}"
                    : $"with [EnvName({CSharpLiteral.Of(settings.Prefix + Name)})]";
            yield return Rules.MissingClientPrefix.At(
                Place,
                $"The client variable {Name} lacks the prefix {settings.Prefix}. Rename it to {settings.Prefix}{Name} {how}, or move it to a [ServerSchema] class."
            );
        }
        else if (!IsSecret && LooksSecret && (IsClient || settings.ReadsServer))
        {
            var remedy = IsClient
                ? "but is sent to the client. Move it to a [ServerSchema] class"
                : $"but is not marked{(IsRuntime ? "" : ", so its value is compiled in")}. Mark it [Secret]";
            yield return Rules.UnmarkedSecret.At(Place, $"{Name} looks like a secret, {remedy}, or mark it [NotSecret] if it is none.");
        }
    }

    public Variable Describe(TypeNames names) =>
        new(Name, Symbol.Name, Place)
        {
            IsClient = IsClient,
            IsSecret = IsSecret,
            IsMasked = IsMasked,
            IsHarmless = Symbol.Marker("NotSecret") is not null,
            IsPreset = IsPreset,
            Form = IsRuntime ? ValueForm.Runtime : Kind!.Form,
            Type = names.Annotated(Symbol.Type),
            ItemType = names.Of(Kind!.Item),
            Expected = Kind.Expected,
            Need =
                IsRequired ? "required"
                : RequiredIn.Any() ? $"required in {Wording.List(RequiredIn)}"
                : "optional",
            Default = IsSecret || Constant.Value is not { } value ? "" : TextOf(value),
            Docs = Symbol.Docs(),
        };

    public Finding Invalid(string message) => Rules.InvalidSchema.At(Place, message);

    private string TextOf(object value) =>
        value is bool flag
            ? SymbolDisplay.FormatPrimitive(flag, false, false)!
            : (
                Kind!.Item.TypeKind == TypeKind.Enum
                    ? Kind.Item.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => Equals(member.ConstantValue, value))?.Name
                        ?? ""
                    : Convert.ToString(value, CultureInfo.InvariantCulture)
            );
}
