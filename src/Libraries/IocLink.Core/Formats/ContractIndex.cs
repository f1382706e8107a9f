using IocLink.Core.Diagnostics;

namespace IocLink.Core.Formats;

/// <param name="Module">The module's name as it is declared.</param>
/// <param name="Hash">The hash of the contract assembly.</param>
/// <param name="Place">Where the module is declared.</param>
/// <param name="Mentions">The other modules whose types appear in the contract.</param>
/// <param name="Types">Full metadata names of the public top-level types.</param>
/// <param name="Extensions">The names of its extension members.</param>
public sealed record ContractEntry(
    ModuleName Module,
    string Hash,
    Place Place,
    IReadOnlyList<ModuleName> Mentions,
    IReadOnlyList<string> Types,
    IReadOnlyList<string> Extensions
);

/// <summary>The table of contents of one motherboard's contracts folder.</summary>
public static class ContractIndex
{
    public const string FileName = "index.ioclink";

    /// <summary>The file that lists, separated by spaces, the modules that one project may use.</summary>
    public const string VisibleFileName = "visible.ioclink";

    public static IReadOnlyList<ContractEntry> Parse(string text) => [.. Records.Parse(text)["module"].Select(EntryOf)];

    public static string Format(IEnumerable<ContractEntry> entries)
    {
        var records = new Records();
        foreach (var entry in entries)
        {
            var mentions = string.Join(" ", entry.Mentions);
            var types = string.Join(" ", entry.Types);
            records.Add(
                "module",
                [entry.Module.Text, entry.Hash, mentions, types, .. Records.Fields(entry.Place), string.Join(" ", entry.Extensions)]
            );
        }

        return records.ToString();
    }

    private static ContractEntry EntryOf(string[] fields) =>
        new(
            Module: new ModuleName(fields[0]),
            Hash: fields[1],
            Place: Records.PlaceAt(fields, 4),
            Mentions: ModuleName.ParseList(fields[2]),
            Types: Words(fields[3]),
            Extensions: Words(fields.ElementAtOrDefault(7) ?? "")
        );

    private static string[] Words(string text) => text.Split([' '], StringSplitOptions.RemoveEmptyEntries);
}
