using IocLink.Core.Caching;

namespace IocLink.Env.Building;

/// <summary>Tells whether a project calls <c>AddIocLinkEnv</c>. Only such a project gets the code for it, and that comes before its compile.</summary>
public static class HostUse
{
    public const string MethodName = "AddIocLinkEnv";

    public static bool IsIn(IReadOnlyList<string> sources, string directory, CacheLog log)
    {
        var cache = new CachedFile($"the search for {MethodName}", Path.Combine(directory, "hosted.ioclink"), log);
        var key = new CacheKey().AddFiles(sources);
        if (!cache.IsCurrent(key))
        {
            cache.Store(key, sources.Where(File.Exists).Any(HasCall).ToString());
        }

        return cache.ReadText() == bool.TrueString;
    }

    private static bool HasCall(string source) =>
        File.ReadLines(source).Any(line => line.Split(["//"], StringSplitOptions.None)[0].Contains(MethodName));
}
