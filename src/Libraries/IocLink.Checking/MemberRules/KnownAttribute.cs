using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking.MemberRules;

/// <summary>How the plugin's use of an attribute must agree with the contract's.</summary>
internal enum Match
{
    Equal,
    KeptByPlugin,
    NotAddedByPlugin,
}

/// <summary>An attribute that changes how callers compile or bind. Any other is only checked for being lost.</summary>
/// <param name="Name">Without its namespace and the suffix <c>Attribute</c>.</param>
/// <param name="Match">Which differences count.</param>
/// <param name="Reason">Why they do, as a sentence.</param>
internal sealed record KnownAttribute(string Name, Match Match, string Reason)
{
    private const string Compiles = "The compiler reads it from the contract when it compiles a caller.";
    private const string Binds = "Blazor reads it from the plugin when a caller sets the parameter.";
    private const string Forbids = "It forbids calls that the contract allows.";
    private const string Trimming = "Callers are checked for trimming and AOT against the contract.";

    public static readonly KnownAttribute[] All =
    [
        new("Conditional", Match.Equal, Compiles),
        new("InlineArray", Match.Equal, Compiles),
        new("OverloadResolutionPriority", Match.Equal, Compiles),
        new("InterpolatedStringHandlerArgument", Match.Equal, Compiles),
        new("InterpolatedStringHandler", Match.KeptByPlugin, Compiles),
        new("CollectionBuilder", Match.Equal, Compiles)
        {
            IsHarmlessToAdd = declared => declared is INamedTypeSymbol type && !HasCollectionInitializer(type),
        },
        new("AsyncMethodBuilder", Match.KeptByPlugin, Compiles) { AppliesTo = (symbol, _) => symbol is INamedTypeSymbol },
        new("UnmanagedCallersOnly", Match.Equal, "It decides whether managed or native code may call the method."),
        new("Parameter", Match.KeptByPlugin, Binds) { AppliesTo = IsBlazor, Exposure = Exposure.UsesItsType },
        new("CascadingParameter", Match.KeptByPlugin, Binds) { AppliesTo = IsBlazor, Exposure = Exposure.UsesItsType },
        new("CascadingTypeParameter", Match.Equal, Compiles) { AppliesTo = IsBlazor },
        new("Obsolete", Match.NotAddedByPlugin, Forbids) { AppliesTo = IsObsoleteError, IgnoresArguments = true },
        new("Experimental", Match.NotAddedByPlugin, Forbids) { IgnoresArguments = true },
        new("EditorRequired", Match.NotAddedByPlugin, "Callers are not told to set the parameter.") { Rule = Rules.HiddenAnnotation },
        new("RequiresUnreferencedCode", Match.NotAddedByPlugin, Trimming) { Rule = Rules.HiddenAnnotation, IgnoresArguments = true },
        new("RequiresDynamicCode", Match.NotAddedByPlugin, Trimming) { Rule = Rules.HiddenAnnotation, IgnoresArguments = true },
        new("DynamicallyAccessedMembers", Match.NotAddedByPlugin, Trimming)
        {
            Rule = Rules.HiddenAnnotation,
            AppliesTo = (symbol, _) => symbol is IParameterSymbol or ITypeParameterSymbol,
        },
    ];

    public Rule Rule { get; init; } = Rules.DifferentAttribute;

    public Exposure Exposure { get; init; }

    public bool IgnoresArguments { get; init; }

    public Func<ISymbol, bool> IsHarmlessToAdd { get; init; } = _ => false;

    public Func<ISymbol, AttributeData, bool> AppliesTo { get; init; } = (_, _) => true;

    /// <summary>The symbol's attributes of this kind, as text. An override has those of what it overrides.</summary>
    public List<string> On(ISymbol symbol)
    {
        var own = symbol.Attributes(Name).Where(attribute => AppliesTo(symbol, attribute)).Select(Show).ToList();
        if (own.Count > 0)
        {
            return own;
        }

        return symbol switch
        {
            IPropertySymbol { OverriddenProperty: { } overridden } => On(overridden),
            IMethodSymbol { OverriddenMethod: { } overridden } => On(overridden),
            _ => own,
        };
    }

    private string Show(AttributeData attribute)
    {
        if (IgnoresArguments)
        {
            return $"[{Name}]";
        }

        var positional = attribute.ConstructorArguments.Select(argument => argument.ToCSharpString());
        var named = attribute
            .NamedArguments.Where(argument => !Equals(argument.Value.Value, false))
            .Select(argument => $"{argument.Key} = {argument.Value.ToCSharpString()}")
            .OrderBy(text => text, StringComparer.Ordinal);
        var arguments = string.Join(", ", positional.Concat(named));
        return arguments.Length == 0 ? $"[{Name}]" : $"[{Name}({arguments})]";
    }

    // Without a builder, callers compile a collection expression to a constructor call and Add, if there is such a constructor.
    private static bool HasCollectionInitializer(INamedTypeSymbol type) =>
        !type.IsAbstract && type.InstanceConstructors.Any(IsCallableWithoutArguments);

    private static bool IsCallableWithoutArguments(IMethodSymbol constructor) =>
        constructor.Reach() == Reach.Everyone && constructor.Parameters.All(parameter => parameter.IsOptional);

    private static bool IsBlazor(ISymbol symbol, AttributeData attribute) =>
        attribute.AttributeClass?.ContainingNamespace?.ToString() == "Microsoft.AspNetCore.Components";

    private static bool IsObsoleteError(ISymbol symbol, AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [var message, { Value: true }])
        {
            return false;
        }

        // The compiler itself marks ref structs and required members obsolete, to stop older compilers.
        var text = message.Value as string ?? "";
        return !text.EndsWith("not supported in this version of your compiler.", StringComparison.Ordinal);
    }
}
