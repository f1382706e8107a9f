using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace IocLink.Checking.Values;

/// <summary>Binds the parts of declarations that give values. Abstract files and plugins are read alike.</summary>
public sealed class SourceOperations(Compilation compilation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];

    public static IEnumerable<SyntaxNode> DeclarationsOf(ISymbol symbol) =>
        symbol.OriginalDefinition.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    public static IOperation WithoutConversions(IOperation expression) =>
        expression is IConversionOperation { OperatorMethod: null } conversion ? WithoutConversions(conversion.Operand) : expression;

    public IOperation? Of(SyntaxNode? node)
    {
        // An editor gives other projects as source too, and they belong to other compilations.
        if (node is null || !compilation.ContainsSyntaxTree(node.SyntaxTree))
        {
            return null;
        }

        if (!_models.TryGetValue(node.SyntaxTree, out var model))
        {
            model = compilation.GetSemanticModel(node.SyntaxTree);
            _models[node.SyntaxTree] = model;
        }

        return model.GetOperation(node);
    }

    /// <summary>What stands after the <c>=</c> of a field or property.</summary>
    public IOperation? InitializerOf(ISymbol member)
    {
        var clause = DeclarationsOf(member).SelectMany(node => node.ChildNodes()).OfType<EqualsValueClauseSyntax>().FirstOrDefault();
        return (Of(clause) as ISymbolInitializerOperation)?.Value;
    }

    /// <summary>What a getter returns, if it does nothing else.</summary>
    public IOperation? ResultOf(IPropertySymbol property)
    {
        var getter = property.GetMethod is null ? null : DeclarationsOf(property.GetMethod).FirstOrDefault();
        var body = getter is AccessorDeclarationSyntax accessor ? accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody : getter;
        return Of(body) is IBlockOperation { Operations: [IReturnOperation result] } ? result.ReturnedValue : null;
    }

    /// <summary>The <c>base(...)</c> or <c>this(...)</c> that a constructor spells out.</summary>
    public IInvocationOperation? CallOf(IMethodSymbol constructor)
    {
        var call = DeclarationsOf(constructor).Select(CallIn).FirstOrDefault(node => node is not null);
        return Of(call) as IInvocationOperation;
    }

    private static SyntaxNode? CallIn(SyntaxNode declaration) =>
        declaration switch
        {
            ConstructorDeclarationSyntax constructor => constructor.Initializer,
            TypeDeclarationSyntax type => type.BaseList?.Types.FirstOrDefault() as PrimaryConstructorBaseTypeSyntax,
            _ => null,
        };
}
