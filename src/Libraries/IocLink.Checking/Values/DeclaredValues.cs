using System.Runtime.CompilerServices;
using IocLink.Checking.Attributes;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Values;

/// <summary>Reads the values that a contract records for its members.</summary>
public static class DeclaredValues
{
    private static readonly ConditionalWeakTable<IAssemblySymbol, ILookup<string?, DeclaredValue>> ByContract = new();

    public static IEnumerable<DeclaredValue> Of(ISymbol declared)
    {
        var values = ByContract.GetValue(declared.ContainingAssembly, Read);
        return values.Count == 0 ? [] : values[declared.GetDocumentationCommentId()];
    }

    private static ILookup<string?, DeclaredValue> Read(IAssemblySymbol contract) =>
        contract.MetadataValues(DeclaredValue.AttributeKey).SelectMany(DeclaredValue.Parse).ToLookup(value => (string?)value.Id);
}
