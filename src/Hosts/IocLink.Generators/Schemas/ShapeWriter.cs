using IocLink.Core.CodeWriting;
using IocLink.Generated;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Schemas;

/// <summary>Writes the part of the binder's table that says how a variable is put together from parts.</summary>
internal sealed class ShapeWriter(TypeNames names)
{
    public static string Texts(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(CSharpLiteral.Of))}]";

    /// <summary>The expression that creates an <c>EnvVariable</c>.</summary>
    public string Variable(string name, IPropertySymbol property, ValueKind kind, IEnumerable<(bool IsSet, string Text)> options)
    {
        var info = $"typeof({names.Of(property.ContainingType)}).GetProperty({CSharpLiteral.Of(property.Name)}, Declared)!";
        var set = string.Join(", ", options.Where(option => option.IsSet).Select(option => option.Text));
        return $"new EnvVariable({CSharpLiteral.Of(name)}, {info},\n    {CSharpLiteral.Of(kind.Expected)}, text => {kind.Parse(names)}) {{ {set} }}";
    }

    /// <param name="shape">Null for a value that has no parts.</param>
    /// <param name="path">The name of the whole.</param>
    public (bool IsSet, string Text) Option(ValueShape? shape, string path) =>
        shape is null ? (false, "") : (true, $"Shape = {Write(shape, path).Replace("\n", "\n    ")}");

    private string Write(ValueShape shape, string path)
    {
        if (shape.Item is not { } item)
        {
            var rules = shape.Type.HasAnnotations() ? "new AnnotationRules()" : "null";
            var members = string.Concat(shape.Members.Select(member => $"\n{Member(member, shape, path)},"));
            return $"new EnvShape(new EnvSchema(() => {Creation(shape)}, isClient: false, {rules}, [{members}], overridden: []))";
        }

        var itemType = names.Of(shape.ItemType!);
        var collection = shape.IsList
            ? ValueKind.FromList(shape.Type, $"EnvShape.ListOf<{itemType}>(items)", itemType)
            : $"EnvShape.DictionaryOf<{itemType}>(items)";
        var each = Variable("", item.Symbol, item.Kind, [.. MasksFor(item.Shape, isMasked: false), Option(item.Shape, path)]);
        return $"new EnvShape(\n{each}, isList: {CSharpLiteral.OfScalar(shape.IsList)}, items => {collection})";
    }

    /// <summary>A value with a secret in it may also be set as one text, which must then be masked.</summary>
    public static (bool IsSet, string Text)[] MasksFor(ValueShape? shape, bool isMasked)
    {
        var hasSecretPart = shape?.HasSecretPart == true;
        return [(isMasked || hasSecretPart, "IsMasked = true"), (!isMasked && hasSecretPart, "IsMaskedForParts = true")];
    }

    private string Member(NestedValue member, ValueShape owner, string path)
    {
        var symbol = member.Symbol;
        var fullName = path + EnvEntry.Separator + member.Key;
        var requiredIn = symbol.Marker("RequiredIn").Arguments().OfType<string>().ToList();
        var isNeededParameter =
            owner.Constructor?.Parameters.Any(parameter => parameter.Name == symbol.Name && !parameter.IsOptional) == true;
        var isNullable = symbol.Type.NullableAnnotation == NullableAnnotation.Annotated;
        (bool IsSet, string Text)[] options =
        [
            (requiredIn.Count == 0 && (symbol.IsRequired || (isNeededParameter && !isNullable)), "IsRequired = true"),
            (requiredIn.Count == 0 && symbol.Type.IsNonNullableReference(), "IsRequiredIfNull = true"),
            (requiredIn.Count > 0, $"RequiredIn = {Texts(requiredIn)}"),
            (symbol.Marker("AllowEmpty") is not null, "AllowsEmpty = true"),
            (member.IsSecret, "ReadsFile = true"),
            .. MasksFor(member.Shape, member.IsSecret || member.IsSuspected(fullName)),
            Option(member.Shape, fullName),
        ];
        return Variable(member.Key, symbol, member.Kind, options);
    }

    // The properties are set afterwards. Reflection gives a parameter its declared default for Missing, and its type's for null.
    private string Creation(ValueShape shape)
    {
        var type = $"typeof({names.Of(shape.Type)})";
        if (shape.Constructor is not { Parameters: var parameters })
        {
            return $"global::System.Activator.CreateInstance({type})!";
        }

        var types = parameters.Select(parameter => $"typeof({names.Of(parameter.Type)})");
        var arguments = parameters.Select(parameter => parameter.HasExplicitDefaultValue ? "global::System.Type.Missing" : "null");
        return $"{type}.GetConstructor([{string.Join(", ", types)}])!.Invoke([{string.Join(", ", arguments)}])";
    }
}
