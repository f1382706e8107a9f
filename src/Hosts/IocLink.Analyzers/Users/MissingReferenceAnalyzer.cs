using System.Collections.Immutable;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Analyzers.Users;

/// <summary>
/// Explains code that never names a module's type but calls an API that mentions one. The compiler asks for a reference
/// to an assembly that users have never heard of.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingReferenceAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.MissingVirtualReference.ToDescriptor()];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterOperationAction(
            Inspect,
            OperationKind.Invalid,
            OperationKind.Invocation,
            OperationKind.PropertyReference,
            OperationKind.FieldReference
        );
    }

    private static void Inspect(OperationAnalysisContext context)
    {
        var operation = context.Operation;
        if (operation.Kind != OperationKind.Invalid && operation.Type?.TypeKind != TypeKind.Error)
        {
            return;
        }

        // The member access around such a name is reported instead.
        if (operation.Syntax is SimpleNameSyntax { Parent: MemberAccessExpressionSyntax })
        {
            return;
        }

        var info = operation.SemanticModel!.GetSymbolInfo(operation.Syntax, context.CancellationToken);
        var members = info.Symbol is { } symbol ? [symbol] : info.CandidateSymbols;
        var absent = members.SelectMany(TypesIn).FirstOrDefault(type => IsFromAbsentModule(type, context.Compilation));
        if (absent is null)
        {
            return;
        }

        var message = UnreferencedModules.Message(absent.Name, new ModuleName(absent.ContainingAssembly.Name), context.Compilation);
        context.ReportDiagnostic(Rules.MissingVirtualReference.At(operation.Syntax.GetLocation(), message));
    }

    private static bool IsFromAbsentModule(ITypeSymbol type, Compilation compilation)
    {
        if (type is not { TypeKind: TypeKind.Error, ContainingAssembly.Name: { } home })
        {
            return false;
        }

        return ModuleName.IsModuleAssembly(home) && !compilation.ReferencedAssemblyNames.Any(reference => reference.Name == home);
    }

    private static IEnumerable<ITypeSymbol> TypesIn(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol method => method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).SelectMany(TypesIn),
            IPropertySymbol property => TypesIn(property.Type),
            IFieldSymbol field => TypesIn(field.Type),
            IArrayTypeSymbol array => TypesIn(array.ElementType),
            INamedTypeSymbol type => type.TypeArguments.SelectMany(TypesIn).Append(type),
            _ => [],
        };
}
