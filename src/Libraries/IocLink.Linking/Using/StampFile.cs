using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Formats;

namespace IocLink.Linking.Using;

public sealed record StampedContract(ModuleName Module, string Hash, string Path);

/// <summary>The stamp as the compiler receives it. The checker reads the contracts from it, and a generator compiles it in.</summary>
public static class StampFile
{
    public static void Write(string path, ProjectModules project, IReadOnlyList<StampedContract> contracts, bool isChecked)
    {
        static ModuleName[] Sorted(IEnumerable<ModuleName> modules) =>
            [.. modules.Distinct().OrderBy(module => module.AssemblyName, StringComparer.Ordinal)];
        var stamp = new Stamp
        {
            Declares = Sorted(project.Declares),
            Uses = Sorted(project.Uses.Select(item => item.Module)),
            Implements = Sorted(project.Implements.Select(item => item.Module)),
            IsChecked = isChecked && project.Implements.Count > 0,
        };
        GeneratedFile.Ensure(path, stamp + string.Concat(contracts.Select(contract => contract.Hash)), () =>
            Encoding.UTF8.GetBytes(
                (
                    stamp with
                    {
                        Contracts =
                        [
                            .. contracts.Select(contract => PackedContract.Pack(contract.Module, File.ReadAllBytes(contract.Path))),
                        ],
                    }
                ).ToString()
            )
        );
    }
}
