using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>The generator that binds the parameters of minimal APIs. Publishing trimmed or native turns it on.</summary>
internal sealed class RequestDelegateView : GeneratorView
{
    private static readonly string[] Sources =
    [
        "IFromBodyMetadata",
        "IFromFormMetadata",
        "IFromHeaderMetadata",
        "IFromQueryMetadata",
        "IFromRouteMetadata",
        "IFromServiceMetadata",
    ];

    public override string Name => "the request delegate generator";

    // Its output does not name the handlers. But outside a controller, only a handler has these attributes.
    public override IEnumerable<string> NamesReadFor(INamedTypeSymbol output) =>
        output.Name == "GeneratedRouteBuilderExtensionsCore" ? [EveryType] : [];

    public override bool Reads(ISymbol owner, AttributeData attribute)
    {
        if (owner is not IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Ordinary } })
        {
            return false;
        }

        return attribute.AttributeClass is { } type && (type.Name == "AsParametersAttribute" || Sources.Any(type.Implements));
    }

    public override bool ReadsStaticMembers => true;

    public override bool SkipsMembersOf(INamedTypeSymbol type) =>
        type.SelfAndBases().Any(ancestor => ancestor.Name is "ControllerBase" or "PageModel" or "Hub");
}
