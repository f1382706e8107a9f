using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.GeneratedModules;

/// <summary>Writes the modules that are made from the project's own symbols.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ModuleGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var orders = context.AdditionalTextsProvider.Where(file => file.IsNamed(ModuleOrder.FileName)).Select((file, cancellation) => ModuleOrder.Parse(file.GetText(cancellation)!.ToString()));
        context.RegisterSourceOutput(orders.Combine(context.CompilationProvider), (output, input) =>
        {
            var (order, compilation) = input;
            var byPath = compilation.SyntaxTrees.ToLookup(tree => tree.FilePath);
            List<SyntaxTree> files = [.. order.Files.SelectMany(file => byPath[file])];
            var findings = new List<Finding>();
            output.AddSource(
                $"{order.ClassName}.g.cs", order.Kind == BuiltInKinds.Api ? ApiModule.Write(order, compilation, files, findings) : RegistryModule.Write(order, compilation, files, findings));
            findings.ForEach(finding => output.ReportDiagnostic(finding.ToDiagnostic()));
        });
    }
}
