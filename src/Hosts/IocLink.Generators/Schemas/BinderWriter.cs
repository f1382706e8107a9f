using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Env.Schemas;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Schemas;

/// <summary>Writes the table from which schemas are filled. It names every type and property, so trimming keeps them.</summary>
internal sealed class BinderWriter(SchemaClasses classes, IReadOnlyList<SchemaProperty> properties, TypeNames names)
{
    private const string Flags = "global::System.Reflection.BindingFlags";
    private const string Json = "global::System.Text.Json";

    private readonly CodeWriter _code = new();

    public bool HasRules => properties.Any(property => HasAnnotations(property.Owner));

    /// <param name="ships">True for code that may be trimmed, and that the JSON source generator will see.</param>
    public SourceFile Write(bool ships)
    {
        _code
            .Line($"namespace {Stamp.TypeNamespace};")
            .Line()
            .Block("internal static class EnvSchemas", () =>
            {
                _code
                    .Line($"private const {Flags} Declared = {Flags}.Instance | {Flags}.Public | {Flags}.NonPublic | {Flags}.DeclaredOnly;")
                    .Line();
                var schemas = properties
                    .GroupBy<SchemaProperty, INamedTypeSymbol>(property => property.Owner, SymbolEqualityComparer.Default)
                    .ToList();
                if (ships)
                {
                    // [Compare] looks up a property by name.
                    const string Analysis = "global::System.Diagnostics.CodeAnalysis";
                    schemas.ForEach(schema =>
                        _code.Line(
                            $"#if NET\n[{Analysis}.DynamicDependency({Analysis}.DynamicallyAccessedMemberTypes.PublicProperties, typeof({names.Of(schema.Key)}))]\n#endif"
                        )
                    );
                }

                _code.Line("public static EnvSchema[] Create() =>").Line("[");
                schemas.ForEach(schema => WriteSchema(schema.Key, schema));
                _code.Line("];");
                if (properties.Any(property => property.Kind!.Parse(names).Contains("Parse<")))
                {
                    _code
                        .Line()
                        .Line(
                            "private static T Parse<T>(string text) where T : global::System.IParsable<T> => T.Parse(text, global::System.Globalization.CultureInfo.InvariantCulture);"
                        );
                }

                WriteFromJson(ships);
            });
        if (ships && JsonTypes is { Count: > 0 } types)
        {
            types.ForEach(type => _code.Line($"[{Json}.Serialization.JsonSerializable(typeof({type}))]"));
            _code
                .Line($"[{Json}.Serialization.JsonSourceGenerationOptions(UseStringEnumConverter = true)]")
                .Line($"internal sealed partial class EnvJsonContext : {Json}.Serialization.JsonSerializerContext {{ }}");
        }

        return new SourceFile("EnvSchemas.g.cs", _code.ToString());
    }

    private List<string> JsonTypes =>
        [.. properties.Where(property => property.Kind!.IsJson).Select(property => names.Of(property.Kind!.Item)).Distinct()];

    private static bool HasAnnotations(INamedTypeSymbol schema) =>
        schema.AllInterfaces.Any(type => type.Name == "IValidatableObject")
        || schema
            .SelfAndBases()
            .SelectMany(type => type.GetMembers().Append(type))
            .SelectMany(member => member.GetAttributes())
            .Any(attribute => attribute.AttributeClass?.SelfAndBases().Any(type => type.Name == "ValidationAttribute") == true);

    private static string Texts(IEnumerable<string> texts) => $"[{string.Join(", ", texts.Select(CSharpLiteral.Of))}]";

    private void WriteSchema(INamedTypeSymbol schema, IEnumerable<SchemaProperty> variables)
    {
        _code
            .Line($"    new EnvSchema(() => global::System.Activator.CreateInstance(typeof({names.Of(schema)}), nonPublic: true)!,")
            .Line(
                $"        isClient: {CSharpLiteral.OfScalar(SchemaClasses.IsClient(schema))}, {(HasAnnotations(schema) ? "new AnnotationRules()" : "null")},"
            )
            .Line("    [");
        foreach (var variable in variables)
        {
            (bool IsSet, string Text)[] options =
            [
                (variable.IsRequired, "IsRequired = true"),
                (variable.RequiredIn.Any(), $"RequiredIn = {Texts(variable.RequiredIn)}"),
                (variable.AllowsEmpty, "AllowsEmpty = true"),
                (variable.IsRuntime, "IsRuntime = true"),
                (variable.IsMasked, "IsMasked = true"),
            ];
            _code
                .Line(
                    $"        new EnvVariable({CSharpLiteral.Of(variable.Name)}, typeof({names.Of(variable.Symbol.ContainingType)}).GetProperty({CSharpLiteral.Of(variable.Symbol.Name)}, Declared)!,"
                )
                .Line(
                    $"            {CSharpLiteral.Of(variable.Kind!.Expected)}, text => {variable.Kind.Parse(names)}) {{ {string.Join(", ", options.Where(option => option.IsSet).Select(option => option.Text))} }},"
                );
        }

        var overridden = classes
            .Declared.Where(property => SymbolEqualityComparer.Default.Equals(property.Owner, schema))
            .Except(variables);
        _code.Line($"    ], overridden: {Texts(overridden.Select(property => property.Symbol.Name))}),");
    }

    private void WriteFromJson(bool ships)
    {
        if (JsonTypes.Count > 0)
        {
            var source = ships
                ? "TypeInfoResolver = EnvJsonContext.Default"
                : $"TypeInfoResolver = new {Json}.Serialization.Metadata.DefaultJsonTypeInfoResolver(), Converters = {{ new {Json}.Serialization.JsonStringEnumConverter() }}";
            _code
                .Line()
                .Line(
                    $$"""
                    private static readonly {{Json}}.JsonSerializerOptions JsonOptions = new({{Json}}.JsonSerializerDefaults.Web)
                    {
                        {{source}},
                    #if NET9_0_OR_GREATER
                        RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true,
                    #endif
                    };

                    private static object FromJson(string text, global::System.Type type)
                    {
                        try { return {{Json}}.JsonSerializer.Deserialize(text, JsonOptions.GetTypeInfo(type)) ?? throw new global::System.FormatException(); }
                        catch ({{Json}}.JsonException failure) { throw EnvText.FaultAt(failure.Path); }
                    }
                    """.Replace("\r", "")
                );
        }
    }
}
