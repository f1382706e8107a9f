using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Apps;

/// <summary>An assembly of an app that references <c>@env/client</c> or <c>@env/server</c>.</summary>
public sealed record EnvUser(ReferencedAssembly Assembly, EnvStamp Stamp);

public static class EnvUsers
{
    /// <summary>Reads their stamps. What was read is kept, so only an assembly that changed is opened.</summary>
    public static List<EnvUser> Among(IEnumerable<ReferencedAssembly> assemblies, string cacheDirectory)
    {
        var cachePath = Path.Combine(cacheDirectory, "users.ioclink");
        var known = File.Exists(cachePath)
            ? Records.Parse(File.ReadAllText(cachePath))["seen"].ToLookup(fields => fields[0], fields => fields[1])
            : null;
        var (seen, users) = (new Records(), new List<EnvUser>());
        foreach (var assembly in assemblies)
        {
            var version = GeneratedFile.VersionOf(assembly.Path);
            var stamp = known?[version].FirstOrDefault() ?? Read(assembly.Path);
            seen.Add("seen", version, stamp);
            users.AddRange(stamp.Length == 0 ? [] : [new EnvUser(assembly, EnvStamp.Parse(stamp))]);
        }

        GeneratedFile.Write(cachePath, seen.ToString());
        return users;
    }

    private static string Read(string path)
    {
        using var files = new AssemblyFiles([]);
        return files.TryOpen(path) is { } assembly ? StampReader.ReadEnv(assembly.MainModule)?.ToString() ?? "" : "";
    }
}
