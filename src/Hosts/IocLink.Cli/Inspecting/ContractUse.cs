using IocLink.Checking;
using IocLink.Checking.Symbols;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Verifying;
using Microsoft.CodeAnalysis;

namespace IocLink.Cli.Inspecting;

/// <summary>Which symbols of a contract one assembly relies on.</summary>
internal sealed class ContractUse(Participant user, PackedContract contract, IEnumerable<string> references)
{
    private readonly Lazy<SymbolNeeds> _needs = new(() => SymbolNeeds.Of(user.Reference.Path, contract, references));
    private readonly HashSet<string?> _constants = [.. user.Stamp.Constants];

    public string User => user.Name;

    public bool Needs(ISymbol symbol)
    {
        if (symbol is INamedTypeSymbol type)
        {
            return Mentions(type) || type.GetMembers().Any(ReadsConstant);
        }

        if (ReadsConstant(symbol) || WithAccessors(symbol).OfType<ISymbol>().Any(Mentions))
        {
            return true;
        }

        return IsSetByName(symbol) && Mentions(symbol.ContainingType);
    }

    public bool IsHurtBy(Mismatch mismatch) =>
        mismatch.Exposure switch
        {
            Exposure.InheritsSymbol => _needs.Value.Inherited.Contains(mismatch.Declared.MetadataToken),
            Exposure.UsesItsType when mismatch.Declared is not INamedTypeSymbol && Mentions(mismatch.Declared.ContainingType) => true,
            _ => Needs(mismatch.Declared),
        };

    // Blazor parameters and the named arguments of attributes leave no member reference.
    private static bool IsSetByName(ISymbol member) =>
        member.Has("Parameter")
        || (member is IPropertySymbol or IFieldSymbol && member.ContainingType.SelfAndBases().Any(type => type.Name == nameof(Attribute)));

    private static ISymbol?[] WithAccessors(ISymbol member) =>
        member switch
        {
            IPropertySymbol property => [property.GetMethod, property.SetMethod],
            IEventSymbol declared => [declared.AddMethod, declared.RemoveMethod],
            _ => [member],
        };

    private bool Mentions(ISymbol symbol) => _needs.Value.Used.Contains(symbol.MetadataToken);

    private bool ReadsConstant(ISymbol member) =>
        member is IFieldSymbol { IsConst: true } && _constants.Contains(member.GetDocumentationCommentId());
}
