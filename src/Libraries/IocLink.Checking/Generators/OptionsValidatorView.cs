using IocLink.Checking.Attributes;
using IocLink.Checking.Symbols;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Generators;

/// <summary>The generator behind <c>[OptionsValidator]</c>.</summary>
internal sealed class OptionsValidatorView : GeneratorView
{
    public override string Name => "the options validation generator";

    public override IEnumerable<string> NamesReadFor(INamedTypeSymbol output)
    {
        // The generator adds a class of its own for each nested model.
        if (output.Name.EndsWith("Validator__", StringComparison.Ordinal))
        {
            var methods = output.GetMembers("Validate").OfType<IMethodSymbol>();
            return NamesOf(methods.SelectMany(method => method.Parameters).Select(parameter => parameter.Type));
        }

        var validated = output.Interfaces.Where(implemented => implemented.Name == "IValidateOptions").ToList();
        return validated.Count > 0 && output.Has("OptionsValidator")
            ? NamesOf(validated.SelectMany(implemented => implemented.TypeArguments))
            : [];
    }

    public override bool Reads(ISymbol owner, AttributeData attribute) =>
        owner is IPropertySymbol
        && (
            attribute.IsOrDerivesFrom("ValidationAttribute")
            || attribute.IsOrDerivesFrom("ValidateObjectMembersAttribute")
            || attribute.IsOrDerivesFrom("ValidateEnumeratedItemsAttribute")
        );

    public override bool Reads(ISymbol member, INamedTypeSymbol output) =>
        member.Reach() == Reach.Everyone && member.GetAttributes().Any(attribute => Reads(member, attribute));

    public override bool ReadsInterface(INamedTypeSymbol implemented) => implemented.Name == "IValidatableObject";
}
