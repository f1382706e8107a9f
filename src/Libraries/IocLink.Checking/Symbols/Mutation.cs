using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IocLink.Checking.Symbols;

/// <summary>
/// Whether a struct's method may write to the struct. A missing <c>readonly</c> is harmless on one that plainly does not.
/// </summary>
internal static class Mutation
{
    /// <summary>True also where the body is not at hand.</summary>
    public static bool MayMutate(this IMethodSymbol method, Compilation compilation)
    {
        if (!IsAllowedToMutate(method))
        {
            return false;
        }

        var implementation = method.PartialImplementationPart ?? method;
        if (implementation.DeclaringSyntaxReferences.FirstOrDefault() is { } source)
        {
            return SourceMayMutate(source, compilation);
        }

        if (compilation.GetMetadataReference(method.ContainingAssembly) is PortableExecutableReference { FilePath: { } path })
        {
            return !MethodBodies.OnlyReadsFields(path, method.OriginalDefinition.MetadataToken);
        }

        return true;
    }

    private static bool IsAllowedToMutate(IMethodSymbol method) =>
        method is { ContainingType.IsValueType: true, IsStatic: false, IsReadOnly: false } && !IsPartOfConstruction(method);

    private static bool IsPartOfConstruction(IMethodSymbol method) => method.MethodKind == MethodKind.Constructor || method.IsInitOnly;

    private static bool SourceMayMutate(SyntaxReference source, Compilation compilation)
    {
        if (!compilation.ContainsSyntaxTree(source.SyntaxTree))
        {
            return true;
        }

        if (BodyOf(source.GetSyntax()) is not { } body)
        {
            return true;
        }

        if (body.DescendantNodesAndSelf().Any(TakesAddress))
        {
            return true;
        }

        if (compilation.GetSemanticModel(source.SyntaxTree).AnalyzeDataFlow(body) is not { Succeeded: true } flow)
        {
            return true;
        }

        return flow.WrittenInside.OfType<IParameterSymbol>().Any(IsStateOfStruct);
    }

    private static SyntaxNode? BodyOf(SyntaxNode declaration)
    {
        var body = declaration.DescendantNodesAndSelf().FirstOrDefault(node => node is BlockSyntax or ArrowExpressionClauseSyntax);
        return body is ArrowExpressionClauseSyntax arrow ? arrow.Expression : body;
    }

    private static bool TakesAddress(SyntaxNode node) =>
        node is RefExpressionSyntax or FixedStatementSyntax || node.IsKind(SyntaxKind.AddressOfExpression);

    // A primary constructor's parameter is stored in the struct.
    private static bool IsStateOfStruct(IParameterSymbol parameter) =>
        parameter.IsThis || parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor };
}
