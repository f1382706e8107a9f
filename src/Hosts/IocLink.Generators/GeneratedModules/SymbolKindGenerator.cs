using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

/// <summary>Writes the modules that are made from the project's own symbols.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SymbolKindGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var requests = context
            .AdditionalTextsProvider.Where(file => file.IsNamed(GenerationRequest.FileName))
            .Select((file, cancellation) => GenerationRequest.Parse(file.GetText(cancellation)!.ToString()));
        context.RegisterSourceOutput(requests.Combine(context.CompilationProvider), (output, input) =>
        {
            var (request, compilation) = input;
            var byPath = compilation.SyntaxTrees.ToLookup(tree => tree.FilePath);
            List<SyntaxTree> files = [.. request.Files.SelectMany(file => byPath[file])];
            var findings = new List<Finding>();
            output.AddSource(
                $"{request.ClassName}.g.cs",
                request.Kind == BuiltInKinds.Api
                    ? ApiKind.Write(request, compilation, files, findings)
                    : RegistryKind.Write(request, compilation, files, findings)
            );
            findings.ForEach(finding => output.ReportDiagnostic(finding.ToDiagnostic()));
        });
    }
}
