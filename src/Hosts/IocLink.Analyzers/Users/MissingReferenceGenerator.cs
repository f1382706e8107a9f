using Microsoft.CodeAnalysis;

namespace IocLink.Analyzers.Users;

/// <summary>
/// Explains a name that would bind if the project had a <c>VirtualReference</c>. It is a generator because the
/// compiler runs no analyzer once a declaration has an error, as an unknown <c>using</c> is.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class MissingReferenceGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var types = context
            .AdditionalTextsProvider.Where(UnreferencedModules.IsInput)
            .Collect()
            .Select((files, _) => UnreferencedModules.TypesIn(files));
        var razor = context.AdditionalTextsProvider.Where(Identifiers.IsRazor).Collect();
        context.RegisterSourceOutput(context.CompilationProvider.Combine(types).Combine(razor), (output, input) =>
        {
            var ((compilation, unreferenced), razorFiles) = input;
            Report(output, compilation, unreferenced, razorFiles);
        });
    }

    private static void Report(
        SourceProductionContext output,
        Compilation compilation,
        List<UnreferencedType> unreferenced,
        IEnumerable<AdditionalText> razorFiles
    )
    {
        if (unreferenced.Count == 0)
        {
            return;
        }

        var uses = new UnreferencedUses(compilation, unreferenced);
        List<UnreferencedUse> found =
        [
            .. uses.InTypeNames(output.CancellationToken),
            .. uses.InUsings(),
            .. razorFiles.SelectMany(uses.InRazorUsings),
        ];

        // One report for each module and file is enough.
        foreach (var repeats in found.GroupBy(use => (use.Module, use.Diagnostic.Location.GetLineSpan().Path)))
        {
            output.ReportDiagnostic(repeats.First().Diagnostic);
        }
    }
}
