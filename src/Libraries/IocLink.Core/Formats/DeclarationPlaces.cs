using IocLink.Core.Diagnostics;

namespace IocLink.Core.Formats;

/// <summary>
/// Where each symbol of one contract is declared, by documentation id. It is kept out of the contract assembly,
/// so that moving a line recompiles nobody.
/// </summary>
public static class DeclarationPlaces
{
    public static string FileName(ModuleName module) => $"{module.AssemblyName}.places.ioclink";

    public static Dictionary<string, Place> Parse(string text)
    {
        var places = new Dictionary<string, Place>();
        foreach (var fields in Records.Parse(text)["at"])
        {
            places[fields[0]] = Records.PlaceAt(fields, 1);
        }

        return places;
    }

    public static string Format(IEnumerable<DeclaredSymbol> symbols)
    {
        var records = new Records();
        foreach (var symbol in symbols)
        {
            records.Add("at", [symbol.Id, .. Records.Fields(symbol.Place)]);
        }

        return records.ToString();
    }
}
