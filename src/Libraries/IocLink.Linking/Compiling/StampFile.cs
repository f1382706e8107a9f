using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Formats;

namespace IocLink.Linking.Compiling;

public sealed record StampedContract(ModuleName Module, string Hash, string Path);

/// <summary>The stamp as the compiler receives it. The checker reads the contracts from it, and a generator compiles it in.</summary>
public static class StampFile
{
    public static void Write(string path, ProjectModules project, IReadOnlyList<StampedContract> contracts, bool isChecked, CacheLog log)
    {
        var stamp = new Stamp
        {
            Declares = Sorted(project.Declares),
            Uses = Sorted(project.Uses.Select(item => item.Module)),
            Implements = Sorted(project.Implements.Select(item => item.Module)),
            IsChecked = isChecked && project.Implements.Count > 0,
        };
        var key = new CacheKey()
            .Add("the project's list of modules", stamp.ToString())
            .Add("a contract", contracts.Select(contract => contract.Hash));
        new CachedFile("the stamp", path, log).Ensure(key, () => WithContracts(stamp, contracts));
    }

    private static ModuleName[] Sorted(IEnumerable<ModuleName> modules) => [.. modules.Distinct().InOrdinalOrder()];

    private static byte[] WithContracts(Stamp stamp, IReadOnlyList<StampedContract> contracts)
    {
        var packed = contracts.Select(contract => PackedContract.Pack(contract.Module, File.ReadAllBytes(contract.Path)));
        var whole = stamp with { Contracts = [.. packed] };
        return Encoding.UTF8.GetBytes(whole.ToString());
    }
}
