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
            var places = new Lazy<Dictionary<string, Place>>(() => ReadPlaces(files, packed.Module));
            foreach (var mismatch in ContractChecker.Check(contract, compilation.Assembly, compilation, cancellation))
            {
                yield return new PluginMismatch(packed.Module, mismatch, PlaceOf(mismatch.Declared, places.Value));
            }
        }
    }

    private static Dictionary<string, Place> ReadPlaces(IReadOnlyList<AdditionalText> files, ModuleName module) =>
        DeclarationPlaces.Parse(string.Concat(files.Read(DeclarationPlaces.FileName(module))));

    /// <summary>Where the symbol is declared, or else the nearest type around it.</summary>
    private static Place? PlaceOf(ISymbol declared, Dictionary<string, Place> places)
    {
        for (var symbol = declared; symbol is not null; symbol = symbol.ContainingType)
        {
            if (places.TryGetValue(symbol.GetDocumentationCommentId() ?? "", out var place))
            {
                return place;
            }
        }

        return null;
    }
}
