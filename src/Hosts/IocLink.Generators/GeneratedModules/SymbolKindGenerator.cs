using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

/// <summary>Writes the generated modules that are made from the project's own symbols.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SymbolKindGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var requests = context
            .AdditionalTextsProvider.Where(file => file.IsNamed(GenerationRequest.FileName))
            .Select((file, cancellation) => GenerationRequest.Parse(file.GetText(cancellation)!.ToString()));
        var inputs = requests.Combine(context.CompilationProvider);
        context.RegisterSourceOutput(inputs, (output, input) => Generate(output, input.Left, input.Right));
    }

    private static void Generate(SourceProductionContext output, GenerationRequest request, Compilation compilation)
    {
        var byPath = compilation.SyntaxTrees.ToLookup(tree => tree.FilePath);
        var files = request.Files.SelectMany(file => byPath[file]).ToList();
        var findings = new List<Finding>();
        var source =
            request.Kind == BuiltInKinds.Api
                ? ApiKind.Write(request, compilation, files, findings)
                : RegistryKind.Write(request, compilation, files, findings);
        output.AddSource($"{request.ClassName}.g.cs", source);
        foreach (var finding in findings)
        {
            output.ReportDiagnostic(finding.ToDiagnostic());
        }
    }
}
