using System.Collections.Immutable;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Contracts;

/// <summary>The editor's side of the warning about bodies. In a build, abstract files only reach the skeleton's compile.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ContractBodyAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.BodyNeverRuns.ToDescriptor()];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxTreeAction(file =>
        {
            if (file.Options.AnalyzerConfigOptionsProvider.ModuleOf(file.Tree) is { } module)
            {
                foreach (var body in ContractBodies.WithLogic(file.Tree.GetRoot(file.CancellationToken)))
                {
                    file.ReportDiagnostic(Rules.BodyNeverRuns.At(body.GetLocation(), ContractBodies.Message(module)));
                }
            }
        });
    }
}
