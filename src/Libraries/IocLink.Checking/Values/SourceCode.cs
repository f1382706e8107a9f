using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace IocLink.Checking.Values;

/// <summary>Reads a plugin's initializers and constructors in its own compile.</summary>
internal sealed class SourceCode(Compilation compilation, INamedTypeSymbol type) : IPluginCode
{
    private readonly SourceOperations _operations = new(compilation);

    // Constructors are bound once for all members, and only if some member has a declared value.
    private List<IOperation> SetUp => field ??= [.. type.SelfAndBases().SelectMany(SetUpOf)];

    public IReadOnlyList<KnownValue> StartValuesOf(ISymbol member)
    {
        if (!IsInPlugin(member))
        {
            return [];
        }

        if (member is not IPropertySymbol property || IsAutomatic(property))
        {
            return StoredValues(member, member);
        }

        return _operations.ResultOf(property) switch
        {
            IFieldReferenceOperation { Field: { IsConst: false, IsImplicitlyDeclared: true } } => StoredValues(member, member),
            IFieldReferenceOperation { Field: { IsConst: false } storage } when IsOwn(storage) => StoredValues(storage, member),
            { } result when KnownValue.Of(result) is { } value => [value],
            _ => [],
        };
    }

    public ConstructorCall? CallOf(IMethodSymbol constructor)
    {
        if (_operations.CallOf(constructor) is { } call)
        {
            var inOrder = call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal);
            return new ConstructorCall(call.TargetMethod, [.. inOrder.Select(argument => ArgumentOf(argument.Value))]);
        }

        return IsInPlugin(constructor) ? ImplicitCallOf(constructor) : null;
    }

    private bool IsInPlugin(ISymbol member) => SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, compilation.Assembly);

    private static ConstructorCall? ImplicitCallOf(IMethodSymbol constructor)
    {
        var callable = constructor.ContainingType.BaseType?.InstanceConstructors.Where(candidate =>
            candidate.Parameters.All(parameter => parameter.HasExplicitDefaultValue)
        );
        if (callable?.OrderBy(candidate => candidate.Parameters.Length).FirstOrDefault() is not { } callee)
        {
            return null;
        }

        var defaults = callee.Parameters.Select(parameter => KnownValue.Constant(parameter.Type, parameter.ExplicitDefaultValue));
        return new ConstructorCall(callee, [.. defaults.Select(value => new CallArgument(value))]);
    }

    private static CallArgument ArgumentOf(IOperation expression)
    {
        var passedOn = SourceOperations.WithoutConversions(expression) as IParameterReferenceOperation;
        return new CallArgument(KnownValue.Of(expression), passedOn?.Parameter.Ordinal);
    }

    private static bool IsAutomatic(IPropertySymbol property)
    {
        var getter = property.GetMethod is null ? null : SourceOperations.DeclarationsOf(property.GetMethod).FirstOrDefault();
        return property is { IsAbstract: false, IsPartialDefinition: false }
            && getter is AccessorDeclarationSyntax { Body: null, ExpressionBody: null };
    }

    private bool IsOwn(ISymbol member) => type.SelfAndBases().Any(owner => SameSymbol(owner, member.ContainingType)) && IsInPlugin(member);

    private static bool SameSymbol(ISymbol left, ISymbol right) =>
        SymbolEqualityComparer.Default.Equals(left.OriginalDefinition, right.OriginalDefinition);

    /// <param name="storage">The field or automatic property that holds the value.</param>
    /// <param name="member">The member that shows it, which a constructor may set instead.</param>
    private List<KnownValue> StoredValues(ISymbol storage, ISymbol member)
    {
        var uses = SetUp
            .OfType<IMemberReferenceOperation>()
            .Where(use => SameSymbol(use.Member, storage) || SameSymbol(use.Member, member));
        List<KnownValue?> values = [.. uses.Where(IsWritten).Select(ValueWritten)];

        // A constructor's assignment may be conditional, so the initializer still counts.
        if (_operations.InitializerOf(storage) is { } initializer)
        {
            values.Add(KnownValue.Of(initializer));
        }

        if (values.Contains(null) || MayRunUnseenCode(member))
        {
            return [];
        }

        var valueType = storage is IFieldSymbol field ? field.Type : ((IPropertySymbol)storage).Type;
        return values.Count == 0 ? [KnownValue.Unset(valueType)] : [.. values.OfType<KnownValue>()];
    }

    private static bool IsWritten(IOperation use) =>
        use.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == use,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IIncrementOrDecrementOperation or ITupleOperation => true,
            _ => false,
        };

    private static KnownValue? ValueWritten(IOperation use) =>
        use.Parent is ISimpleAssignmentOperation assignment ? KnownValue.Of(assignment.Value) : null;

    // A constructor that calls a method of its own, or hands itself out as in Bind(this), may set anything.
    private bool MayRunUnseenCode(ISymbol member)
    {
        if (member is IFieldSymbol { IsReadOnly: true })
        {
            return false;
        }

        return SetUp.Exists(operation =>
            operation switch
            {
                IInvocationOperation { TargetMethod.MethodKind: MethodKind.Ordinary } call => IsOwn(call.TargetMethod),
                IInstanceReferenceOperation { Parent: IArgumentOperation or IConversionOperation } => true,
                _ => false,
            }
        );
    }

    private IEnumerable<IOperation> SetUpOf(INamedTypeSymbol owner)
    {
        var declarations = owner.Constructors.SelectMany(SourceOperations.DeclarationsOf).OfType<ConstructorDeclarationSyntax>();
        return declarations.Select(_operations.Of).SelectMany(body => body.DescendantsAndSelf());
    }
}
