using IocLink.Analyzers;
using IocLink.Core.CodeWriting;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Schemas;
using IocLink.GeneratedModules.Planning;
using IocLink.Generators.GeneratedModules;
using IocLink.Generators.Schemas;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Generators.Borrowing;

/// <summary>Completes the compile of a schema or loader, whose additional files are the project's other sources.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class UserCodeGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var inputs = context.CompilationProvider.Combine(context.AdditionalTextsProvider.Collect()).Combine(context.ParseOptionsProvider);
        context.RegisterSourceOutput(inputs, (output, input) =>
        {
            var ((compilation, files), options) = input;
            if (!options.PreprocessorSymbolNames.Contains(UserCode.CompileSymbol))
            {
                return;
            }

            try
            {
                Complete(output, compilation, files, (CSharpParseOptions)options);
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                var place = new Place(compilation.SyntaxTrees.First().FilePath, 1, 1);
                output.ReportDiagnostic(FindingException.Explain(exception, place).ToDiagnostic());
            }
        });
    }

    private static void Complete(
        SourceProductionContext output,
        Compilation compilation,
        IReadOnlyList<AdditionalText> files,
        CSharpParseOptions options
    )
    {
        var borrowed = new BorrowedTypes(compilation, ParseProject(files, options));
        var sources = borrowed.Sources();
        var added = sources.Select((source, index) => new SourceFile($"Borrowed{index}.g.cs", source.Text)).ToList();
        var borrowedPaths = sources.Select(source => source.Path).Where(path => path.Length > 0);
        var attributes = Attribute(UserCode.BorrowedKey, string.Join("\n", borrowedPaths));

        var whole = compilation.AddSyntaxTrees(added.Select(source => CSharpSyntaxTree.ParseText(source.Text, options)));
        if (options.PreprocessorSymbolNames.Contains(LoaderReport.CompileSymbol))
        {
            attributes += Attribute(LoaderReport.AttributeKey, LoaderClasses.Report(whole, compilation.SyntaxTrees.First()).ToString());
        }
        else if (files.Read(SchemaSettings.FileName).Select(SchemaSettings.Parse).FirstOrDefault() is { } settings)
        {
            var schema = new Schema(whole, settings, borrowed.Namespaces);
            added.AddRange(schema.SourcesForBuild());
            attributes += Attribute(SchemaReport.AttributeKey, schema.Report().ToString());
        }

        foreach (var source in added)
        {
            output.AddSource(source.Name, source.Text);
        }

        output.AddSource("Report.g.cs", CodeWriter.Header + attributes);
    }

    private static IEnumerable<SyntaxTree> ParseProject(IReadOnlyList<AdditionalText> files, CSharpParseOptions options)
    {
        foreach (var file in files.Where(file => file.Path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)))
        {
            if (file.GetText() is { } text)
            {
                yield return CSharpSyntaxTree.ParseText(text, options, file.Path);
            }
        }
    }

    private static string Attribute(string key, string value) =>
        $"[assembly: global::System.Reflection.AssemblyMetadata({CSharpLiteral.Of(key)}, {CSharpLiteral.Of(value)})]\n";
}
