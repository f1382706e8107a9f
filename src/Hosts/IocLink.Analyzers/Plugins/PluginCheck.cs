using IocLink.Checking;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using Microsoft.CodeAnalysis;

namespace IocLink.Analyzers.Plugins;

public sealed record PluginMismatch(ModuleName Module, Mismatch Mismatch, Place? DeclaredAt);

/// <summary>Checks a plugin's compilation against the contracts in its stamp.</summary>
public static class PluginCheck
{
    public static IEnumerable<PluginMismatch> Run(
        Compilation compilation,
        IReadOnlyList<AdditionalText> files,
        CancellationToken cancellation
    )
    {
        var stamp = files.ReadStamp();
        foreach (var packed in stamp.Contracts.Where(contract => stamp.Implements.Contains(contract.Module)))
        {
            var contract = AssemblySet.LoadContract(packed.Unpack(), packed.Module.AssemblyName, compilation);
            var places = new Lazy<Dictionary<string, Place>>(() =>
                DeclarationPlaces.Parse(string.Concat(files.Read(DeclarationPlaces.FileName(packed.Module))))
            );
            foreach (var mismatch in ContractChecker.Check(contract, compilation.Assembly, compilation, cancellation))
            {
                yield return new PluginMismatch(packed.Module, mismatch, PlaceOf(mismatch.Declared, places.Value));
            }
        }
    }

    private static Place? PlaceOf(ISymbol? symbol, Dictionary<string, Place> places) =>
        symbol is null ? null
        : places.TryGetValue(symbol.GetDocumentationCommentId() ?? "", out var place) ? place
        : PlaceOf(symbol.ContainingType, places);
}
