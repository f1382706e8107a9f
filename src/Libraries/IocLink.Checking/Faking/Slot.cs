using IocLink.Checking.Symbols;
using IocLink.Checking.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static IocLink.Checking.Symbols.CSharpText;

namespace IocLink.Checking.Faking;

/// <summary>The settable delegate behind one method, constructor or accessor.</summary>
internal sealed class Slot(FakeType owner, IMethodSymbol method, string name)
{
    private const int MostFuncParameters = 16;

    public FakeType Owner => owner;

    public IMethodSymbol Method => method;

    /// <summary>The method as callers bind to it. For an extension member, that is static and takes the receiver first.</summary>
    public IMethodSymbol Signature { get; } = method.AssociatedExtensionImplementation?.OriginalDefinition ?? method;

    public string Name => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>The field with the setting, or for a generic method the class that has one for each set of type arguments.</summary>
    public string Store { get; } = owner.Names.Take($"_{name}");

    /// <summary>Null if a Func or Action will do.</summary>
    public string? DelegateName => field ??= FitsFunc() ? null : owner.Names.Take($"{name}Delegate");

    /// <summary>What the delegate calls the object that the member is called on. Null for a static member.</summary>
    public string? Instance =>
        Signature.IsStatic ? null : new UniqueNames(Signature.Parameters.Select(parameter => parameter.Name)).Take("instance");

    public string TypeArguments => FakeType.TypeList(Signature.TypeParameters.Select(CSharpText.Name));

    public string DelegateType => DelegateName is null ? FuncType() : DelegateName + TypeArguments;

    /// <summary>A slot can be no more public than the types in it.</summary>
    public bool IsPublic =>
        ParameterTypes
            .Append(Signature.ReturnType)
            .Concat(Signature.TypeParameters.SelectMany(parameter => parameter.ConstraintTypes))
            .All(type => TypeAccess.IsAtLeast(type, Reach.Everyone));

    /// <summary>An expression for the current flow's delegate, or null.</summary>
    public string Setting => Signature.IsGenericMethod ? $"{owner.Holder}.{Store}{TypeArguments}.Flow.Value" : $"{owner.Holder}.{Name}";

    /// <summary>Calls the delegate, or throws if there is none.</summary>
    public string Call => $"{If(Signature.RefKind != RefKind.None, "ref ")}({Setting} ?? throw {UnsetError.For(this)})({Arguments})";

    /// <summary>Calls the delegate if there is one.</summary>
    public string OptionalCall => $"{Setting}?.Invoke({Arguments})";

    public string Arguments
    {
        get
        {
            var arguments = Signature.Parameters.Select(Argument);
            return string.Join(", ", Signature.IsStatic ? arguments : arguments.Prepend("this"));
        }
    }

    private IEnumerable<ITypeSymbol> ParameterTypes
    {
        get
        {
            var types = Signature.Parameters.Select(parameter => parameter.Type);
            return Signature.IsStatic ? types : types.Prepend(owner.Symbol);
        }
    }

    /// <summary>A parameter as it is passed on.</summary>
    public static string Argument(IParameterSymbol parameter)
    {
        var prefix = parameter switch
        {
            { RefKind: RefKind.RefReadOnlyParameter } => "in ",

            // A dynamic argument would make the whole call dynamic.
            { RefKind: RefKind.None, Type.TypeKind: TypeKind.Dynamic } => "(object)",
            _ => Passing(parameter),
        };
        return prefix + CSharpText.Name(parameter);
    }

    /// <summary>A parameter without its default and attributes, which a lambda would have to repeat.</summary>
    public static string Parameter(IParameterSymbol parameter)
    {
        var unscoped = CSharpText.Attributes(parameter, parameter.Attributes("UnscopedRef"), "", " ");
        return $"{unscoped}{If(IsScoped(parameter), "scoped ")}{Passing(parameter)}{Type(parameter.Type)} {CSharpText.Name(parameter)}";
    }

    public static bool IsScoped(IParameterSymbol parameter) => parameter.ScopedKind != ScopedKind.None && parameter.RefKind != RefKind.Out;

    /// <summary>The declaration of <see cref="DelegateName"/>, from the keyword on.</summary>
    public string DeclareDelegate()
    {
        var parameters = Signature.Parameters.Select(Parameter);
        var all = Instance is null ? parameters : parameters.Prepend($"{Type(owner.Symbol)} {Instance}");
        var result = RefPrefix(Signature.RefKind) + Type(Signature.ReturnType);
        return $"{If(Modifiers.MentionsPointer(Signature), "unsafe ")}delegate {result} {DelegateType}({string.Join(", ", all)}){Constraints(Signature.TypeParameters)};";
    }

    private static bool MayBeRefLike(ITypeSymbol type) => type.IsRefLikeType || type is ITypeParameterSymbol { AllowsRefLikeType: true };

    private static bool HasStaticAbstractMembers(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface
        && type.AllInterfaces.Prepend(type).SelectMany(face => face.GetMembers()).Any(member => member.IsStatic && member.IsAbstract);

    private string FuncType()
    {
        var types = ParameterTypes.Select(Type);
        return Signature.ReturnsVoid
            ? "global::System.Action" + FakeType.TypeList(types)
            : "global::System.Func" + FakeType.TypeList(types.Append(Type(Signature.ReturnType)));
    }

    private bool FitsFunc()
    {
        if (Signature.RefKind != RefKind.None || Signature.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
        {
            return false;
        }

        // A Func could return what the method promises to keep to itself.
        if (MayBeRefLike(Signature.ReturnType) && Signature.Parameters.Any(IsScoped))
        {
            return false;
        }

        return ParameterTypes.Count() <= MostFuncParameters && ParameterTypes.Append(Signature.ReturnType).All(CanBeTypeArgument);
    }

    private bool CanBeTypeArgument(ITypeSymbol type)
    {
        if (
            type.SpecialType
            is SpecialType.System_TypedReference
                or SpecialType.System_ArgIterator
                or SpecialType.System_RuntimeArgumentHandle
        )
        {
            return false;
        }

        if (MayBeRefLike(type))
        {
            return owner.Contracts.GetTypeByMetadataName("System.Func`1")?.TypeParameters[0].AllowsRefLikeType == true;
        }

        return !Modifiers.MentionsPointer(type) && !HasStaticAbstractMembers(type);
    }
}
