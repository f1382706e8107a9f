using System.Globalization;
using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Schemas;
using IocLink.Generated;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Generators.Schemas;

/// <summary>Of two definitions of one variable, the one with the lower rank wins.</summary>
internal enum SchemaRank
{
    Own,
    Shared,
    Preset,
}

/// <summary>A property of a schema class, read as a variable.</summary>
internal sealed class SchemaProperty(IPropertySymbol symbol, INamedTypeSymbol owner, Compilation compilation, SchemaSettings settings)
{
    public IPropertySymbol Symbol { get; } = symbol;

    /// <summary>The schema class, which may have inherited the property.</summary>
    public INamedTypeSymbol Owner { get; } = owner;

    public SchemaSettings Settings { get; } = settings;

    public string Name { get; } = symbol.Marker("EnvName").Arguments().FirstOrDefault() as string ?? VariableNames.OfMember(symbol.Name);

    public ValueKind? Kind { get; } = ValueKind.Of(symbol);

    /// <summary>Its key in .NET's configuration. A variable with an exact name has no other spelling.</summary>
    public string Key => Symbol.Marker("EnvName") is null && !IsPreset ? Symbol.Name : Name;

    /// <summary>A client's script has one text for each variable, so a client's variable has no parts.</summary>
    public ValueShape? Shape => field ??= IsClient ? null : ValueShape.Of(Symbol);

    public bool IsClient => Owner.Marker("ClientSchema") is not null;

    public bool IsSecret => Symbol.Marker("Secret") is not null;

    public bool IsHarmless => Symbol.Marker("NotSecret") is not null;

    public bool IsMasked => SecretPolicy.IsMaskedBySchema(IsSecret, IsClient, LooksSecret || IsSuspected);

    public bool IsOnlySuspected => !SecretPolicy.IsMaskedBySchema(IsSecret, IsClient, LooksSecret);

    public bool LooksSecret => SecretPolicy.LooksSecretInSchema(Name, IsHarmless, Symbol.Type.CanHoldCredential());

    /// <summary>A nested class is judged by its members.</summary>
    public bool IsSuspected =>
        !IsClient
        && !IsPreset
        && Shape?.AllMembers.Any() != true
        && SecretPolicy.IsSuspectedInSchema(Name, IsHarmless, Symbol.Type.CanHoldCredential());

    public bool IsInRuntimeClass => (Owner.Marker("Runtime") ?? Symbol.ContainingType.Marker("Runtime")) is not null;

    public bool IsRuntime => IsSecret || IsMarkedRuntime || (!IsClient && Settings.Server == ServerValues.Deferred);

    public bool AllowsEmpty => Symbol.Marker("AllowEmpty") is not null;

    public IEnumerable<string> RequiredIn => Symbol.Marker("RequiredIn").Arguments().OfType<string>();

    public bool IsRequired
    {
        get
        {
            if (RequiredIn.Any())
            {
                return false;
            }

            if (Symbol.IsRequired)
            {
                return true;
            }

            // A string that is neither nullable nor given a default has to come from somewhere.
            return !HasDefault && (Symbol.Type.IsNonNullableReference() || HasRequiredAttribute);
        }
    }

    /// <summary>Whether it has a default that says more than "nothing".</summary>
    public bool HasNonEmptyDefault =>
        HasDefault && Constant.Value is not "" && Symbol.Initializer()?.ToString() is not ("[]" or "string.Empty") && !IsNewAndEmpty;

    /// <summary>Whether its default, which is compiled in whatever its kind, looks like a secret.</summary>
    public bool HasSuspectDefault => !IsHarmless && !IsPreset && Constant.Value is string text && SecretPolicy.ValueMayBeSecret(Name, text);

    public SchemaRank Rank
    {
        get
        {
            if (IsPreset)
            {
                return SchemaRank.Preset;
            }

            return Owner.Locations.Any(IsInProject) ? SchemaRank.Own : SchemaRank.Shared;
        }
    }

    public Place Place => IsGenerated ? new Place("") : Symbol.Locations[0].ToPlace();

    private bool IsGenerated => Owner.ContainingNamespace.ToString() == Stamp.TypeNamespace;

    public bool IsPreset => IsGenerated && Owner.Name.EndsWith("Preset", StringComparison.Ordinal);

    // A value is read whole, so one such part is enough.
    private bool IsMarkedRuntime =>
        IsInRuntimeClass
        || Symbol.Marker("Runtime") is not null
        || Shape?.AllMembers.Any(member => member.IsSecret || member.Symbol.Marker("Runtime") is not null) == true;

    private bool HasRequiredAttribute =>
        Symbol
            .AllAttributes()
            .Any(attribute => attribute.AttributeClass?.FullName() == "System.ComponentModel.DataAnnotations.RequiredAttribute");

    private Optional<object?> Constant =>
        Symbol.Initializer() is { } value ? compilation.GetSemanticModel(value.SyntaxTree).GetConstantValue(value) : default;

    private bool IsNewAndEmpty =>
        Shape is not null
        && Symbol.Initializer() is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0, Initializer: null };

    private bool HasDefault => Symbol.Initializer() is not null && Constant is not { HasValue: true, Value: null };

    public Variable Describe(TypeNames names) =>
        new(Name, Symbol.Name, Place)
        {
            Key = Key,
            HasParts = Shape is not null,
            IsClient = IsClient,
            IsSecret = IsSecret,
            IsMasked = IsMasked || Shape?.HasSecretPart == true,
            IsOnlySuspected = IsOnlySuspected,
            IsHarmless = IsHarmless,
            IsPreset = IsPreset,
            Form = IsRuntime ? ValueForm.Runtime : Kind!.Form,
            Type = names.Annotated(Symbol.Type),
            ItemType = names.Of(Kind!.Item),
            Expected = Kind.Expected,
            Need = DescribeNeed(),
            Default = DescribeDefault(),
            Docs = Symbol.Docs(),
        };

    public Finding Invalid(string message) => Rules.InvalidSchema.At(Place, message);

    private bool IsInProject(Location location) =>
        location.GetMappedLineSpan().Path.StartsWith(Settings.ProjectDirectory, StringComparison.Ordinal);

    private string DescribeNeed()
    {
        if (IsRequired)
        {
            return "required";
        }

        return RequiredIn.Any() ? $"required in {Wording.List(RequiredIn)}" : "optional";
    }

    private string DescribeDefault()
    {
        if (IsSecret || Constant.Value is not { } value)
        {
            return "";
        }

        if (value is bool flag)
        {
            return flag ? "true" : "false";
        }

        if (Kind!.Item.TypeKind == TypeKind.Enum)
        {
            return Kind.Item.NameOfMember(value) ?? "";
        }

        return Convert.ToString(value, CultureInfo.InvariantCulture);
    }
}
