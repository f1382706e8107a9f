using IocLink.Checking.Symbols;
using IocLink.Core.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IocLink.Checking.MemberRules;

/// <summary>Attributes that change how callers compile or bind. All others are the plugin's own business.</summary>
public static class AttributeRules
{
    private const string Compiles = "The compiler reads it from the contract when it compiles a caller.";
    private const string Binds = "Blazor reads it from the plugin when a caller sets the parameter.";
    private const string Forbids = "It forbids calls that the contract allows.";
    private const string Trimming = "Callers are checked for trimming and AOT against the contract.";

    private static readonly Known[] Table =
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

    private enum Match
    {
        Equal,
        KeptByPlugin,
        NotAddedByPlugin,
    }

    /// <summary>Whether an attribute counts as part of the symbol's signature.</summary>
    public static bool IsSignature(ISymbol symbol, AttributeData attribute) =>
        Table.Any(known => attribute.AttributeClass?.Name == known.Name + nameof(Attribute) && known.AppliesTo(symbol, attribute));

    internal static void Check(TypePair pair, ISymbol declared, ISymbol found)
    {
        foreach (var (left, right) in PartsOf(declared).Zip(PartsOf(found), (left, right) => (left, right)))
        {
            if (left.GetAttributes().IsEmpty && right.GetAttributes().IsEmpty && !right.IsOverride)
            {
                continue;
            }

            foreach (var known in Table)
            {
                var (expected, actual) = (known.On(left), known.On(right));
                if (known.Match != Match.NotAddedByPlugin && expected.Except(actual).FirstOrDefault() is { } missing)
                {
                    pair.Report(
                        known.Rule,
                        declared,
                        found,
                        $"The plugin lacks {missing}. {known.Reason} Add it as declared.",
                        known.Exposure
                    );
                }
                else if (
                    known.Match != Match.KeptByPlugin
                    && actual.Except(expected).FirstOrDefault() is { } extra
                    && !known.IsHarmlessToAdd(left)
                    && !IsAlreadyOnType(known, left)
                )
                {
                    pair.Report(known.Rule, declared, found, $"Only the plugin has {extra}. {known.Reason} Declare it, or remove it.");
                }
            }
        }

        CheckAttributeUsage(pair, declared, found);
    }

    private static bool IsAlreadyOnType(Known known, ISymbol declared) =>
        known.IgnoresArguments && declared.ContainingType is { } type && known.On(type).Count > 0;

    // Without a builder, callers compile a collection expression to a constructor call and Add, if there is such a constructor.
    private static bool HasCollectionInitializer(INamedTypeSymbol type) =>
        !type.IsAbstract
        && type.InstanceConstructors.Any(constructor =>
            constructor.Reach() == Reach.Everyone && constructor.Parameters.All(parameter => parameter.IsOptional)
        );

    // Reflection applies the plugin's usage to attributes that callers placed under the contract's.
    private static void CheckAttributeUsage(TypePair pair, ISymbol declared, ISymbol found)
    {
        static (int Targets, bool Multiple, bool Inherited)? Usage(ISymbol symbol) =>
            (symbol as INamedTypeSymbol)?.SelfAndBases().SelectMany(type => type.Attributes("AttributeUsage")).FirstOrDefault() is { } usage
                ? (
                    usage.ConstructorArguments.FirstOrDefault().Value as int? ?? 0,
                    Named(usage, "AllowMultiple") ?? false,
                    Named(usage, "Inherited") ?? true
                )
                : null;
        static bool? Named(AttributeData usage, string name) =>
            usage.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as bool?;

        if (
            Usage(declared) is { } expected
            && Usage(found) is { } actual
            && (
                (expected.Targets & ~actual.Targets) != 0
                || (expected.Multiple && !actual.Multiple)
                || expected.Inherited != actual.Inherited
            )
        )
        {
            pair.Report(
                Rules.DifferentAttribute,
                declared,
                found,
                "Callers apply the attribute by the declared [AttributeUsage], and reflection finds it by the plugin's. Make them the same."
            );
        }
    }

    private static IEnumerable<ISymbol> PartsOf(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol method => [method, .. method.TypeParameters, .. method.Parameters],
            INamedTypeSymbol type => [type, .. type.TypeParameters],
            _ => [symbol],
        };

    private static bool IsBlazor(ISymbol symbol, AttributeData attribute) =>
        attribute.AttributeClass?.ContainingNamespace?.ToString() == "Microsoft.AspNetCore.Components";

    // The compiler itself marks ref structs and required members obsolete, to stop older compilers.
    private static bool IsObsoleteError(ISymbol symbol, AttributeData attribute) =>
        attribute.ConstructorArguments is { Length: 2 } arguments
        && Equals(arguments[1].Value, true)
        && (arguments[0].Value as string)?.EndsWith("not supported in this version of your compiler.", StringComparison.Ordinal) != true;

    private sealed record Known(string Name, Match Match, string Reason)
    {
        public Rule Rule { get; init; } = Rules.DifferentAttribute;

        public Exposure Exposure { get; init; }

        public bool IgnoresArguments { get; init; }

        public Func<ISymbol, bool> IsHarmlessToAdd { get; init; } = _ => false;

        public Func<ISymbol, AttributeData, bool> AppliesTo { get; init; } = (_, _) => true;

        /// <summary>The symbol's attributes of this kind, as text. An override has those of what it overrides.</summary>
        public List<string> On(ISymbol symbol)
        {
            List<string> own = [.. symbol.Attributes(Name).Where(attribute => AppliesTo(symbol, attribute)).Select(Show)];
            var overridden = (symbol as IPropertySymbol)?.OverriddenProperty ?? (ISymbol?)(symbol as IMethodSymbol)?.OverriddenMethod;
            return own.Count == 0 && overridden is not null ? On(overridden) : own;
        }

        private string Show(AttributeData attribute)
        {
            var named = attribute
                .NamedArguments.Where(argument => !Equals(argument.Value.Value, false))
                .Select(argument => $"{argument.Key} = {argument.Value.ToCSharpString()}");
            var arguments = string.Join(
                ", ",
                attribute
                    .ConstructorArguments.Select(argument => argument.ToCSharpString())
                    .Concat(named.OrderBy(text => text, StringComparer.Ordinal))
            );
            return IgnoresArguments || arguments.Length == 0 ? $"[{Name}]" : $"[{Name}({arguments})]";
        }
    }
}
