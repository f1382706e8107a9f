using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Using;

/// <summary>Learns from their stamps what packages and loose DLLs declare and implement, so that they can be treated like projects.</summary>
public static class PrebuiltAssemblies
{
    public static IReadOnlyList<ReferencedAssembly> Describe(IReadOnlyList<ReferencedAssembly> references, string cacheDirectory)
    {
        var prebuilt = references.Where(reference => reference.Project is null).ToList();
        if (prebuilt.Count == 0)
        {
            return references;
        }

        var cache = Path.Combine(cacheDirectory, "prebuilt.ioclink");
        GeneratedFile.Ensure(cache, string.Join("\n", prebuilt.Select(reference => GeneratedFile.VersionOf(reference.Path))), () =>
            Encoding.UTF8.GetBytes(Scan(prebuilt, cacheDirectory).ToString())
        );
        var stamped = Records.Parse(File.ReadAllText(cache))["stamped"].ToLookup(fields => fields[0]);
        return
        [
            .. references.Select(reference =>
                stamped[reference.Path].FirstOrDefault() is { } fields
                    ? reference with
                    {
                        ContractDirectory = Path.Combine(cacheDirectory, reference.Name),
                        Declares = ModuleName.ParseList(fields[1]),
                        Implements = ModuleName.ParseList(fields[2]),
                    }
                    : reference
            ),
        ];
    }

    private static Records Scan(List<ReferencedAssembly> prebuilt, string cacheDirectory)
    {
        var records = new Records();
        using var files = new AssemblyFiles([]);
        foreach (var reference in prebuilt)
        {
            // Whether an ordinary reference is usable is for the compiler to say.
            if (files.TryOpen(reference.Path) is not { } assembly || StampReader.Read(assembly.MainModule) is not { IsEmpty: false } stamp)
            {
                continue;
            }

            records.Add("stamped", reference.Path, string.Join(" ", stamp.Declares), string.Join(" ", stamp.Implements));
            new ContractFolder(Path.Combine(cacheDirectory, reference.Name)).Write(stamp, new Place(reference.Path));
        }

        return records;
    }
}
