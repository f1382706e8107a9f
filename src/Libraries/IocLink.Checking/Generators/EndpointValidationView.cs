using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>The generator behind <c>AddValidation()</c>, which validates what minimal APIs receive.</summary>
internal sealed class EndpointValidationView : GeneratorView
{
    public override string Name => "the generator behind AddValidation";

    // Its output names types only inside method bodies, so the assembly lists them.
    public override IEnumerable<string> NamesReadFor(INamedTypeSymbol output)
    {
        if (output.Name != "GeneratedValidatableInfoResolver")
        {
            return [];
        }

        return output.ContainingAssembly.MetadataValues(ValidatedTypes.AttributeKey).SelectMany(ValidatedTypes.Parse);
    }

    public override bool Reads(ISymbol owner, AttributeData attribute) =>
        owner is IPropertySymbol or IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } }
        && attribute.IsOrDerivesFrom("ValidationAttribute");

    public override bool Reads(ISymbol member, INamedTypeSymbol output) => member.Reach() == Reach.Everyone && IsValidated(member);

    // It only lists the properties that have some rule.
    public override bool LooksUpAtRunTime(ISymbol declared) => IsValidated(declared) || declared is IPropertySymbol { IsRequired: true };

    private bool IsValidated(ISymbol member) => member.GetAttributes().Any(attribute => Reads(member, attribute));
}
