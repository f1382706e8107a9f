using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Apps;

/// <summary>An assembly of an app that references <c>@env/client</c> or <c>@env/server</c>.</summary>
public sealed record EnvUser(ReferencedAssembly Assembly, EnvStamp Stamp);

public static class EnvUsers
{
    private const string Step = "the search for assemblies that use the environment";

    /// <summary>Reads their stamps. What was read is kept, so only an assembly that changed is opened.</summary>
    public static List<EnvUser> Among(IEnumerable<ReferencedAssembly> assemblies, string cacheDirectory, CacheLog log)
    {
        var cachePath = Path.Combine(cacheDirectory, "users.ioclink");
        var stampsByVersion = Records.Read(cachePath)["seen"].ToLookup(fields => fields[0], fields => fields[1]);
        var seen = new Records();
        var opened = new List<string>();
        var users = new List<EnvUser>();
        foreach (var assembly in assemblies)
        {
            var version = $"{assembly.Path}|{CacheKey.VersionOf(assembly.Path)}";
            var stamp = stampsByVersion[version].FirstOrDefault();
            if (stamp is null)
            {
                stamp = ReadStamp(assembly.Path);
                opened.Add(assembly.Path);
            }

            seen.Add("seen", version, stamp);
            if (stamp.Length > 0)
            {
                users.Add(new EnvUser(assembly, EnvStamp.Parse(stamp)));
            }
        }

        GeneratedFile.Write(cachePath, seen.ToString());
        LogWork(opened, log);
        return users;
    }

    private static void LogWork(List<string> opened, CacheLog log)
    {
        if (opened.Count == 0)
        {
            log.Skips(Step);
            return;
        }

        log.Runs(Step, $"{opened.Count} of them are new or changed, starting with {opened[0]}");
    }

    /// <summary>The stamp's text, or the empty string.</summary>
    private static string ReadStamp(string path)
    {
        using var files = new AssemblyFiles([]);
        if (files.TryOpen(path) is not { } assembly)
        {
            return "";
        }

        return StampReader.ReadEnv(assembly.MainModule)?.ToString() ?? "";
    }
}
