using System.Diagnostics.CodeAnalysis;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace IocLink.Tests.Support;

internal static class Compiler
{
    public static CSharpParseOptions Syntax { get; } = new(LanguageVersion.CSharp14, DocumentationMode.Parse);

    public static CSharpCompilationOptions Options { get; } =
        new(
            OutputKind.DynamicallyLinkedLibrary,
            allowUnsafe: true,
            nullableContextOptions: NullableContextOptions.Enable,
            deterministic: true
        );

    public static CSharpCompilation Create(string name, string source, params byte[][] references) =>
        Create(name, [($"{name}.cs", source)], Syntax, references);

    public static CSharpCompilation Create(
        string name,
        IEnumerable<(string Path, string Text)> sources,
        CSharpParseOptions syntax,
        params byte[][] references
    ) =>
        CSharpCompilation.Create(
            name,
            sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, syntax, source.Path)),
            [.. Frameworks.References, .. references.Select(image => MetadataReference.CreateFromImage(image))],
            Options
        );

    public static IEnumerable<Diagnostic> Errors(this Compilation compilation) =>
        compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    public static byte[] ToImage(this Compilation compilation, bool referenceOnly = false, Stream documentation = null)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(
            image,
            xmlDocumentationStream: documentation,
            options: new EmitOptions(metadataOnly: referenceOnly, includePrivateMembers: !referenceOnly)
        );

        // Asked for only metadata and documentation, Roslyn reports success in spite of errors that would stop a build.
        var errors = result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();
        Assert.True(result.Success && errors.Count == 0, string.Join("\n", errors));
        return image.ToArray();
    }

    public static (Compilation Output, IReadOnlyList<Diagnostic> Diagnostics) Generate(
        this Compilation compilation,
        IIncrementalGenerator generator,
        params AdditionalText[] files
    )
    {
        CSharpGeneratorDriver
            .Create(
                [generator.AsSourceGenerator()],
                files,
                (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
                new AbstractFiles()
            )
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out var diagnostics);
        return (output, diagnostics);
    }

    public static Compilation WithGenerated(this Compilation compilation, ISourceGenerator[] generators)
    {
        CSharpGeneratorDriver
            .Create(generators, parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options)
            .RunGeneratorsAndUpdateCompilation(compilation, out var output, out _);
        return output;
    }

    public static async Task<IReadOnlyList<Diagnostic>> AnalyzeAsync(
        this Compilation compilation,
        DiagnosticAnalyzer analyzer,
        params AdditionalText[] files
    ) => await compilation.WithAnalyzers([analyzer], new AnalyzerOptions([.. files], new AbstractFiles())).GetAnalyzerDiagnosticsAsync();

    public static string Text(this Diagnostic diagnostic) => diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);

    public static AdditionalText File(string path, string text) => new TextFile(path, text);

    private sealed class TextFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    /// <summary>Marks abstract files by their names, as the SDK's generated config does.</summary>
    private sealed class AbstractFiles : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => new FileOptions("");

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new FileOptions(tree.FilePath);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class FileOptions(string path) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string value) =>
            (value = key == SkeletonReport.ModuleOption ? ModuleName.OfAbstractFile(path)?.Text : null) is not null;
    }
}
