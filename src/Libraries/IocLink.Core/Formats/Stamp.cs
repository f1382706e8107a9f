using System.Globalization;

namespace IocLink.Core.Formats;

/// <summary>
/// What an assembly declares, uses and implements, with the contracts it was compiled against. It is compiled into
/// the assembly, so it is a stored format: see docs/formats.md before changing it.
/// </summary>
public sealed record Stamp
{
    public const int Version = 1;

    /// <summary>Raise it with each release whose checker finds more, so that plugins which passed before are checked at link.</summary>
    public const int CurrentRuleSet = 2;

    public const string FileName = "stamp.ioclink";
    public const string TypeNamespace = "IocLink.Generated";
    public const string TypeName = "LinkStamp";

    private const int ContractFieldCount = 3;
    private const int FirstRuleSet = 1;

    public static Stamp Empty { get; } = new();

    public IReadOnlyList<ModuleName> Declares { get; init; } = [];

    public IReadOnlyList<ModuleName> Uses { get; init; } = [];

    public IReadOnlyList<ModuleName> Implements { get; init; } = [];

    /// <summary>Whether the checker ran in the compile. It does not when analyzers are turned off.</summary>
    public bool IsChecked { get; init; }

    /// <summary>Which rules that checker had.</summary>
    public int RuleSet { get; init; } = CurrentRuleSet;

    /// <summary>Whether the plugin passed every rule that this release has.</summary>
    public bool IsFullyChecked => IsChecked && RuleSet >= CurrentRuleSet;

    public IReadOnlyList<PackedContract> Contracts { get; init; } = [];

    /// <summary>Documentation ids of the contracts' constants that the code reads. Metadata keeps no trace of those.</summary>
    public IReadOnlyList<string> Constants { get; init; } = [];

    public bool IsEmpty => Declares.Count + Uses.Count + Implements.Count + Contracts.Count == 0;

    /// <exception cref="InvalidDataException">The text is damaged, or has a later version.</exception>
    public static Stamp Parse(string text)
    {
        var records = Records.Parse(text);
        records.RequireVersion("stamp", Version);
        if (records["contract"].Any(fields => fields.Length < ContractFieldCount))
        {
            throw new InvalidDataException("Its IocLink stamp is damaged.");
        }

        ModuleName[] Names(string kind) => [.. records.Values(kind).Select(name => new ModuleName(name))];
        return new Stamp
        {
            Declares = Names("declares"),
            Uses = Names("uses"),
            Implements = Names("implements"),
            IsChecked = records.Values("checked").Contains("true"),
            RuleSet = RuleSetIn(records),
            Contracts = [.. records["contract"].Select(fields => new PackedContract(new ModuleName(fields[0]), fields[1], fields[2]))],
            Constants = [.. records.Values("constant")],
        };
    }

    public PackedContract? ContractOf(ModuleName module) => Contracts.FirstOrDefault(contract => contract.Module == module);

    public override string ToString()
    {
        var records = new Records()
            .Add("stamp", Version.ToString(CultureInfo.InvariantCulture))
            .AddEach("declares", Declares.Select(module => module.Text))
            .AddEach("uses", Uses.Select(module => module.Text))
            .AddEach("implements", Implements.Select(module => module.Text))
            .Add("checked", IsChecked ? "true" : "false")
            .AddEach("rules", IsChecked ? [RuleSet.ToString(CultureInfo.InvariantCulture)] : [])
            .AddEach("constant", Constants);
        foreach (var contract in Contracts)
        {
            records.Add("contract", contract.Module.Text, contract.Hash, contract.Text);
        }

        return records.ToString();
    }

    private static int RuleSetIn(Records records) =>
        int.TryParse(records.Value("rules"), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : FirstRuleSet;
}
