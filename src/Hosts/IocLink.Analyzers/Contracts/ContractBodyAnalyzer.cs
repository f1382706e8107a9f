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
        context.RegisterSyntaxTreeAction(Inspect);
    }

    private static void Inspect(SyntaxTreeAnalysisContext context)
    {
        if (context.Options.AnalyzerConfigOptionsProvider.ModuleOf(context.Tree) is not { } module)
        {
            return;
        }

        foreach (var body in ContractBodies.ThatNeverRun(context.Tree, context.Options.AnalyzerConfigOptionsProvider))
        {
            context.ReportDiagnostic(Rules.BodyNeverRuns.At(body.GetLocation(), ContractBodies.Message(body, module)));
        }
    }
}
