using IocLink.Checking.Symbols;
using IocLink.Checking.Values;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace IocLink.Analyzers.Contracts;

/// <summary>Finds the values that an abstract file states, and passes over those that only keep the compiler quiet.</summary>
internal sealed class ContractValues(Compilation compilation)
{
    private const string EmptyText = "\"\"";

    // Most of these are the type's default under another name.
    private static readonly HashSet<string> NamesOfNothing = ["Empty", "Zero", "None", "Default", "MinValue", "CompletedTask"];

    private readonly SourceOperations _operations = new(compilation);

    public IEnumerable<DeclaredValue> Of(ISymbol member) =>
        member switch
        {
            IFieldSymbol { IsConst: false } field => Initializer(field, field.Type),
            IPropertySymbol property => Initializer(property, property.Type).Concat(VirtualResult(property)),
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => Arguments(constructor),
            _ => [],
        };

    private IEnumerable<DeclaredValue> Initializer(ISymbol member, ITypeSymbol type)
    {
        if (Stated(_operations.InitializerOf(member)) is not { } value)
        {
            yield break;
        }

        // A string that may not be null needs some value, or the compiler warns.
        if (value.Key != EmptyText || type.NullableAnnotation != NullableAnnotation.NotAnnotated)
        {
            yield return new DeclaredValue(member.GetDocumentationCommentId()!, value.Key, value.Code);
        }
    }

    // Any body may return a literal as a placeholder, but a virtual property's reads as the default that heirs get.
    private IEnumerable<DeclaredValue> VirtualResult(IPropertySymbol property)
    {
        if (property is { IsVirtual: true, IsIndexer: false } && StatedThoughRequired(_operations.ResultOf(property)) is { } value)
        {
            yield return new DeclaredValue(property.GetDocumentationCommentId()!, value.Key, value.Code);
        }
    }

    private IEnumerable<DeclaredValue> Arguments(IMethodSymbol constructor)
    {
        if (_operations.CallOf(constructor) is not { } call)
        {
            yield break;
        }

        var callee = call.TargetMethod.ContainingType.FullMetadataName();
        foreach (var argument in call.Arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit))
        {
            if (argument.Parameter is { } parameter && StatedThoughRequired(argument.Value) is { } value)
            {
                yield return new DeclaredValue(constructor.GetDocumentationCommentId()!, value.Key, value.Code, callee, parameter.Name);
            }
        }
    }

    /// <summary>Where C# demands some expression, <c>0</c>, <c>false</c>, <c>null</c> and <c>""</c> say nothing.</summary>
    private static KnownValue? StatedThoughRequired(IOperation? expression)
    {
        if (expression is null || Stated(expression) is not { } value || value.Key == EmptyText)
        {
            return null;
        }

        return value.IsZero && SourceOperations.WithoutConversions(expression) is ILiteralOperation ? null : value;
    }

    private static KnownValue? Stated(IOperation? expression)
    {
        if (expression is null || IsPlaceholder(SourceOperations.WithoutConversions(expression)) || ReadsEnvironment(expression))
        {
            return null;
        }

        return KnownValue.Of(expression);
    }

    private static bool IsPlaceholder(IOperation expression) =>
        expression switch
        {
            IDefaultValueOperation => true,
            ILiteralOperation { ConstantValue.Value: null } => IsForgiven(expression.Syntax),
            IMemberReferenceOperation { ConstantValue.HasValue: false } reference => NamesOfNothing.Contains(reference.Member.Name),
            _ => false,
        };

    private static bool IsForgiven(SyntaxNode literal) =>
        literal
            .AncestorsAndSelf()
            .TakeWhile(node => node is ExpressionSyntax)
            .Any(node => node.IsKind(SyntaxKind.SuppressNullableWarningExpression));

    // A contract is shipped inside each of its users, clients included, so it must not hold a variable's value.
    private static bool ReadsEnvironment(IOperation expression) =>
        expression.DescendantsAndSelf().OfType<IMemberReferenceOperation>().Any(reference => IsInEnv(reference.Member));

    private static bool IsInEnv(ISymbol symbol) => symbol.ContainingType is { } type && (type.Name == "Env" || IsInEnv(type));
}
