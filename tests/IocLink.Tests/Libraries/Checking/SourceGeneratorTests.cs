using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using IocLink.Analyzers.Plugins;
using IocLink.Analyzers.Users;
using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>The SDK's real generators run on a user of the contract, and the plugin is checked against its reference assembly.</summary>
public class SourceGeneratorTests
{
    private const string Usings = """
        using System; using System.Collections.Generic; using System.ComponentModel.DataAnnotations; using System.Text.Json.Serialization;

        """;

    private const string WebUsings = """
        using Microsoft.AspNetCore.Builder; using Microsoft.AspNetCore.Mvc; using Microsoft.Extensions.Configuration;
        using Microsoft.Extensions.DependencyInjection; using Microsoft.Extensions.Options;

        """;

    private const string Contract = """
        public class Dto { public string? Name { get; set; } public int Id { get; } [Range(1, 9)] public int Size { get; set; } }
        public class Other { public string? Name { get; set; } }
        public static class Api { public static extern string Find(string text); }
        """;

    private const string Json = """
        public class Page { public List<Dto>? Items { get; set; } }
        [JsonSerializable(typeof(Page))] partial class Context : JsonSerializerContext;
        """;

    private const string Binder = "class U { Dto? M(IConfiguration settings) => settings.Get<Dto>(); }";
    private const string Options = "[OptionsValidator] partial class V : IValidateOptions<Dto>;";
    private const string Handlers = "class U { void M(WebApplication app) => app.MapGet(\"/\", Api.Find); }";

    private const string Validation = """
        class U { void M(IServiceCollection all, WebApplication app) { all.AddValidation(); app.MapPost("/", (Dto dto) => 1); } }
        """;

    private const string Name = "public string? Name";

    private static readonly string WebPack = Path.GetDirectoryName(
        Frameworks.Paths.Single(path => path.EndsWith("AspNetCore.Components.dll", StringComparison.Ordinal))
    );

    private static readonly MetadataReference[] Web =
    [
        .. Directory.GetFiles(WebPack, "*.dll").Except(Frameworks.Paths).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly Motherboard Board = new(Usings + Contract);
    private static readonly Dictionary<string, byte[]> Users = [];

    [Theory]
    [InlineData(Json, Name, $"[JsonIgnore] {Name}", "Only the plugin has [JsonIgnore], and the System.Text.Json generator in User")]
    [InlineData(Json, Name, $"public int Extra => 1; {Name}", "Only the plugin has 'Extra'")]
    [InlineData(Json, Name, $"[JsonInclude] public int Extra; {Name}", "Only the plugin has 'Extra'")]
    [InlineData(Json, Name, $"public Dto() {{ }} [JsonConstructor] public Dto(int id) {{ }} {Name}", "Only the plugin has a constructor")]
    [InlineData(Json, "Id { get; }", "Id { get; set; }", "Only the plugin has a public 'set'")]
    [InlineData(Json, "class Dto", "class Base { public int Extra { get; set; } } public class Dto : Base", "'Extra'")]
    [InlineData(Binder, Name, $"[ConfigurationKeyName(\"n\")] {Name}", "the configuration binder's generator")]
    [InlineData(Binder, Name, $"public List<int> Extra {{ get; }} = []; {Name}", "'Extra'")]
    [InlineData(Options, Name, $"[Required] {Name}", "the options validation generator")]
    [InlineData(Validation, Name, $"[Required] {Name}", "the generator behind AddValidation")]
    [InlineData(Handlers, "string text", "[FromHeader] string text", "[FromHeader] on the parameter 'text'")]
    public async Task What_a_generator_would_have_read_is_a_warning(string user, string from, string to, string mention)
    {
        var warning = Assert.Single(await CheckAsync(user, from, to));

        Assert.Equal("IOC3106", warning.Id);
        Assert.Contains(mention, warning.Text());
    }

    [Theory]
    [InlineData(Json, "class Other {", "class Other { [JsonPropertyName(\"x\")] public int Extra { get; set; }")]
    [InlineData(
        Json,
        Name,
        $"[JsonIgnore] public int A => 1; public int B; internal int D => 1; public static int E => 1; [Required] {Name}"
    )]
    [InlineData(Binder, Name, $"public int Extra => 1; public List<int> Made => []; [JsonIgnore] {Name}")]
    [InlineData(Options, Name, $"public int Extra {{ get; set; }} {Name}")]
    [InlineData(Validation, "class Other {", "class Other { [Required] public string? Extra { get; set; }")]
    [InlineData(Validation, "[Range(1, 9)]", "[Range(1, 9), DeniedValues(4)]")]
    [InlineData(Json, "string text", "[FromHeader] string text")]
    public async Task What_no_generator_reads_is_silent(string user, string from, string to) =>
        Assert.Empty(await CheckAsync(user, from, to));

    private static Task<IReadOnlyList<Diagnostic>> CheckAsync(string user, string from, string to)
    {
        var source = Contract.Replace("extern string Find(string text);", "string Find(string text) => text;");
        var at = source.IndexOf(from, StringComparison.Ordinal);
        var plugin = Board.Plugin(Usings + WebUsings + source.Remove(at, from.Length).Insert(at, to), UserImage(user)).AddReferences(Web);
        Assert.Empty(plugin.Errors());
        return plugin.AnalyzeAsync(new PluginAnalyzer(), Board.PluginFiles);
    }

    private static byte[] UserImage(string source)
    {
        if (Users.TryGetValue(source, out var image))
        {
            return image;
        }

        var syntax = Compiler.Syntax.WithFeatures([new("InterceptorsNamespaces", "Microsoft")]);
        var user = Compiler
            .Create(
                "User",
                [("User.cs", Usings + WebUsings + source), ("Stamp.cs", StampSource.Of(Stamp.TypeName, ""))],
                syntax,
                Board.Contract
            )
            .AddReferences(Web);
        ISourceGenerator[] generators = [.. GeneratorsFor(source), new ValidatedTypesGenerator().AsSourceGenerator()];
        CSharpGeneratorDriver.Create(generators, parseOptions: syntax).RunGeneratorsAndUpdateCompilation(user, out var output, out _);
        Users[source] = output.ToImage(referenceOnly: true);
        return Users[source];
    }

    private static ImmutableArray<ISourceGenerator> GeneratorsFor(string source)
    {
        var (pack, name) = source switch
        {
            Json => (Frameworks.ReferencePack, "System.Text.Json.SourceGeneration"),
            Binder => (WebPack, "Microsoft.Extensions.Configuration.Binder.SourceGeneration"),
            Options => (WebPack, "Microsoft.Extensions.Options.SourceGeneration"),
            Validation => (WebPack, "Microsoft.Extensions.Validation.ValidationsGenerator"),
            _ => (WebPack, "Microsoft.AspNetCore.Http.RequestDelegateGenerator"),
        };
        var path = Path.GetFullPath(Path.Combine(pack, "..", "..", "analyzers", "dotnet", "cs", name + ".dll"));
        return new AnalyzerFileReference(path, new Loader()).GetGenerators(LanguageNames.CSharp);
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => AssemblyLoadContext.Default.LoadFromAssemblyPath(fullPath);
    }
}
