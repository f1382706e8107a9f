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
    private const string Analysis = "global::System.Diagnostics.CodeAnalysis";

    private readonly CodeWriter _code = new();

    private readonly ShapeWriter _shapes = new(names);

    public bool HasRules => properties.SelectMany(TypesOf).Any(type => type.HasAnnotations());

    /// <param name="ships">True for code that may be trimmed, and that the JSON source generator will see.</param>
    public SourceFile Write(bool ships)
    {
        _code.Line($"namespace {Stamp.TypeNamespace};").Line();
        _code.Block("internal static class EnvSchemas", () =>
        {
            WriteCreate(ships);
            WriteParse();
            WriteFromJson(ships);
        });
        if (ships)
        {
            WriteJsonContext();
        }

        return new SourceFile("EnvSchemas.g.cs", _code.ToString());
    }

    private List<string> JsonTypes =>
        [.. properties.Where(property => property.Kind!.IsJson).Select(property => names.Of(property.Kind!.Item)).Distinct()];

    private static IEnumerable<ITypeSymbol> TypesOf(SchemaProperty property) =>
        [property.Owner, .. property.Shape?.SelfAndInner.Where(shape => shape.Item is null).Select(shape => shape.Type) ?? []];

    private (bool IsSet, string Text)[] OptionsOf(SchemaProperty variable) =>
        [
            (variable.Key != variable.Name, $"Key = {CSharpLiteral.Of(variable.Key)}"),
            (variable.IsRequired, "IsRequired = true"),
            (variable.RequiredIn.Any(), $"RequiredIn = {ShapeWriter.Texts(variable.RequiredIn)}"),
            (variable.AllowsEmpty, "AllowsEmpty = true"),
            (variable.IsRuntime, "IsRuntime = true"),
            (variable.IsSecret, "ReadsFile = true"),
            (variable.IsOnlySuspected && (variable.IsMasked || variable.Shape is not null), "IsOnlySuspected = true"),
            .. ShapeWriter.MasksFor(variable.Shape, variable.IsMasked),
            _shapes.Option(variable.Shape, variable.Key),
        ];

    private static string JsonResolver(bool ships)
    {
        if (ships)
        {
            return "TypeInfoResolver = EnvJsonContext.Default";
        }

        return $"TypeInfoResolver = new {Json}.Serialization.Metadata.DefaultJsonTypeInfoResolver(), "
            + $"Converters = {{ new {Json}.Serialization.JsonStringEnumConverter() }}";
    }

    private void WriteCreate(bool ships)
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
            const string Kept = $"{Analysis}.DynamicallyAccessedMemberTypes.PublicProperties";
            foreach (var type in properties.SelectMany(TypesOf).Select(names.Of).Distinct())
            {
                _code.Line("#if NET").Line($"[{Analysis}.DynamicDependency({Kept}, typeof({type}))]").Line("#endif");
            }
        }

        _code.Line("public static EnvSchema[] Create() =>").Line("[");
        foreach (var schema in schemas)
        {
            WriteSchema(schema.Key, schema);
        }

        _code.Line("];");
    }

    private void WriteSchema(INamedTypeSymbol schema, IEnumerable<SchemaProperty> variables)
    {
        var rules = schema.HasAnnotations() ? "new AnnotationRules()" : "null";
        _code.Line($"    new EnvSchema(() => global::System.Activator.CreateInstance(typeof({names.Of(schema)}), nonPublic: true)!,");
        _code.Line($"        isClient: {CSharpLiteral.OfScalar(SchemaClasses.IsClient(schema))}, {rules},");
        _code.Line("    [");
        foreach (var variable in variables)
        {
            WriteVariable(variable);
        }

        var declared = classes.Declared.Where(property => SymbolEqualityComparer.Default.Equals(property.Owner, schema));
        var overridden = declared.Except(variables).Select(property => property.Symbol.Name);
        _code.Line($"    ], overridden: {ShapeWriter.Texts(overridden)}),");
    }

    private void WriteVariable(SchemaProperty variable)
    {
        var creation = _shapes.Variable(variable.Name, variable.Symbol, variable.Kind!, OptionsOf(variable));
        _code.Line($"        {creation.Replace("\n", "\n        ")},");
    }

    private void WriteParse()
    {
        if (!_code.ToString().Contains("Parse<"))
        {
            return;
        }

        const string Signature = "private static T Parse<T>(string text) where T : global::System.IParsable<T>";
        _code.Line().Line($"{Signature} => T.Parse(text, global::System.Globalization.CultureInfo.InvariantCulture);");
    }

    private void WriteFromJson(bool ships)
    {
        if (JsonTypes.Count == 0)
        {
            return;
        }

        const string Deserialize = $"{Json}.JsonSerializer.Deserialize(text, JsonOptions.GetTypeInfo(type))";
        var members = $$"""
            private static readonly {{Json}}.JsonSerializerOptions JsonOptions = new({{Json}}.JsonSerializerDefaults.Web)
            {
                {{JsonResolver(ships)}},
            #if NET9_0_OR_GREATER
                RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true,
            #endif
            };

            private static object FromJson(string text, global::System.Type type)
            {
                try { return {{Deserialize}} ?? throw new global::System.FormatException(); }
                catch ({{Json}}.JsonException failure) { throw EnvText.FaultAt(failure.Path); }
            }
            """;
        _code.Line().Line(members.Replace("\r", ""));
    }

    private void WriteJsonContext()
    {
        var types = JsonTypes;
        if (types.Count == 0)
        {
            return;
        }

        foreach (var type in types)
        {
            _code.Line($"[{Json}.Serialization.JsonSerializable(typeof({type}))]");
        }

        _code.Line($"[{Json}.Serialization.JsonSourceGenerationOptions(UseStringEnumConverter = true)]");
        _code.Line($"internal sealed partial class EnvJsonContext : {Json}.Serialization.JsonSerializerContext {{ }}");
    }
}
