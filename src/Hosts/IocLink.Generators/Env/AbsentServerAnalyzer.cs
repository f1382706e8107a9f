using System.Collections.Immutable;
using IocLink.Analyzers;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Generators.Env;

/// <summary>Says why <c>Env.Server</c> does not exist. It is an analyzer so that it also sees the code of Razor files.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AbsentServerAnalyzer : DiagnosticAnalyzer
{
    private const string Message =
        "Env.Server does not exist here, because this project references @env/client, and its code may reach people who must not see "
        + "the server's variables. Read a client variable from Env.Client, or fetch what you need from the server. "
        + "If the project runs only on the server, reference @env/server instead.";

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.AbsentServerEnv.ToDescriptor()];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        var env = context.Compilation.Assembly.GetTypeByMetadataName("Env");
        if (env is not null && !env.GetTypeMembers("Client").IsEmpty && env.GetMembers("Server").IsEmpty)
        {
            context.RegisterSyntaxNodeAction(use => Inspect(use, env), SyntaxKind.SimpleMemberAccessExpression);
        }
    }

    private static void Inspect(SyntaxNodeAnalysisContext context, INamedTypeSymbol env)
    {
        var access = (MemberAccessExpressionSyntax)context.Node;
        if (access.Name.Identifier.ValueText != "Server")
        {
            return;
        }

        var owner = context.SemanticModel.GetSymbolInfo(access.Expression, context.CancellationToken).Symbol;
        if (SymbolEqualityComparer.Default.Equals(owner, env))
        {
            context.ReportDiagnostic(Rules.AbsentServerEnv.At(access.Name.GetLocation(), Message));
        }
    }
}
