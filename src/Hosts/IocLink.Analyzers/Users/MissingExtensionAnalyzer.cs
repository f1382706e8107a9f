using System.Collections.Immutable;
using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Users;

/// <summary>
/// Explains a call of an extension member of a module that the project has no <c>VirtualReference</c> to. It is an analyzer so that
/// it sees what other generators add, which may be the member that is meant.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingExtensionAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.MissingVirtualReference.ToDescriptor()];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        var owners = UnreferencedModules
            .In(context.Options.AdditionalFiles)
            .SelectMany(entry => entry.Extensions, (entry, name) => new { entry, name })
            .ToLookup(pair => pair.name, pair => pair.entry);
        if (owners.Count > 0)
        {
            SyntaxKind[] uses = [SyntaxKind.SimpleMemberAccessExpression, SyntaxKind.MemberBindingExpression];
            context.RegisterSyntaxNodeAction(use => Inspect(use, owners), uses);
        }
    }

    private static void Inspect(SyntaxNodeAnalysisContext context, ILookup<string, ContractEntry> owners)
    {
        var name = context.Node is MemberAccessExpressionSyntax access ? access.Name : ((MemberBindingExpressionSyntax)context.Node).Name;
        if (owners[name.Identifier.ValueText].FirstOrDefault(entry => Means(context, entry)) is { } owner)
        {
            var message = UnreferencedModules.Message(name.Identifier.ValueText, owner.Module, context.Compilation);
            context.ReportDiagnostic(Rules.MissingVirtualReference.At(name.GetLocation(), message));
        }
    }

    private static bool Means(SyntaxNodeAnalysisContext context, ContractEntry module)
    {
        var info = context.SemanticModel.GetSymbolInfo(context.Node, context.CancellationToken);
        if (info.Symbol is null)
        {
            return info is { CandidateSymbols.IsEmpty: true, CandidateReason: not CandidateReason.LateBound } && HasKnownReceiver(context);
        }

        // An editor shows the abstract files as part of the motherboard, so there the name does bind.
        var home = info.Symbol.ContainingType is { IsExtension: true } block ? block.ContainingType : info.Symbol.ContainingType;
        var isInOtherProject = home?.Locations.Any(place => place.SourceTree is { } tree && !context.Compilation.ContainsSyntaxTree(tree));
        return isInOtherProject == true && module.Types.Contains(home!.FullMetadataName());
    }

    // What follows another mistake, or a dynamic value, says nothing about a module.
    private static bool HasKnownReceiver(SyntaxNodeAnalysisContext context)
    {
        var receiver = context.Node is MemberAccessExpressionSyntax access
            ? access.Expression
            : context.Node.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression;
        var type = receiver is null ? null : context.SemanticModel.GetTypeInfo(receiver, context.CancellationToken).Type;
        return type is { TypeKind: not (TypeKind.Error or TypeKind.Dynamic) };
    }
}
