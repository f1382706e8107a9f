using System.Text;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Compiling;

/// <summary>Learns from their stamps what packages and loose DLLs declare and implement, so as to treat them like projects.</summary>
public static class PrebuiltAssemblies
{
    public static IReadOnlyList<ReferencedAssembly> Describe(
        IReadOnlyList<ReferencedAssembly> references,
        string cacheDirectory,
        CacheLog log
    )
    {
        var prebuilt = references.Where(reference => reference.Project is null).ToList();
        if (prebuilt.Count == 0)
        {
            return references;
        }

        var path = Path.Combine(cacheDirectory, "prebuilt.ioclink");
        var key = new CacheKey().AddFiles(prebuilt.Select(reference => reference.Path));
        var cache = new CachedFile("the search for modules in packages and DLLs", path, log);
        cache.Ensure(key, () => Encoding.UTF8.GetBytes(Scan(prebuilt, cacheDirectory).ToString()));

        var stamped = Records.Read(path)["stamped"].ToLookup(fields => fields[0]);
        return [.. references.Select(reference => WithStamp(reference, stamped[reference.Path].FirstOrDefault(), cacheDirectory))];
    }

    private static ReferencedAssembly WithStamp(ReferencedAssembly reference, string[]? fields, string cacheDirectory)
    {
        if (fields is null)
        {
            return reference;
        }

        return reference with
        {
            ContractDirectory = Path.Combine(cacheDirectory, reference.Name),
            Declares = ModuleName.ParseList(fields[1]),
            Implements = ModuleName.ParseList(fields[2]),
        };
    }

    private static Records Scan(List<ReferencedAssembly> prebuilt, string cacheDirectory)
    {
        var records = new Records();
        using var files = new AssemblyFiles([]);
        foreach (var reference in prebuilt)
        {
            // Whether an ordinary reference is usable is for the compiler to say.
            if (files.TryOpen(reference.Path) is not { } assembly)
            {
                continue;
            }

            var stamp = StampReader.Read(assembly.MainModule);
            if (stamp.IsEmpty)
            {
                continue;
            }

            records.Add("stamped", reference.Path, string.Join(" ", stamp.Declares), string.Join(" ", stamp.Implements));
            new ContractFolder(Path.Combine(cacheDirectory, reference.Name)).Write(stamp, new Place(reference.Path));
        }

        return records;
    }
}
