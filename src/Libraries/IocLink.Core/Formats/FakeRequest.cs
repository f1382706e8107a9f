using IocLink.Core.Diagnostics;

namespace IocLink.Core.Formats;

/// <summary>A module, and the line of its <c>VirtualFake</c>.</summary>
public sealed record FakedModule(ModuleName Module, Place Place);

/// <summary>Asks the compiler for fakes.</summary>
/// <param name="Fakes">The modules to fake.</param>
/// <param name="Contracts">Those of all modules that the project implements, of which the compiler otherwise has only facades.</param>
public sealed record FakeRequest(IReadOnlyList<FakedModule> Fakes, IReadOnlyList<PackedContract> Contracts)
{
    public const string FileName = "fakes.ioclink";

    public static FakeRequest Parse(string text)
    {
        var records = Records.Parse(text);
        return new FakeRequest(
            [.. records["fake"].Select(fields => new FakedModule(new ModuleName(fields[0]), Records.PlaceAt(fields, 1)))],
            [.. records["contract"].Select(fields => new PackedContract(new ModuleName(fields[0]), fields[1], fields[2]))]
        );
    }

    public override string ToString()
    {
        var records = new Records();
        foreach (var fake in Fakes)
        {
            records.Add("fake", [fake.Module.Text, .. Records.Fields(fake.Place)]);
        }

        foreach (var contract in Contracts)
        {
            records.Add("contract", contract.Module.Text, contract.Hash, contract.Text);
        }

        return records.ToString();
    }
}
