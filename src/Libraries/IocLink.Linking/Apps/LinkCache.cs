using IocLink.Core.Caching;

namespace IocLink.Linking.Apps;

/// <summary>Keeps an app's last link, so that a build with no change opens no assembly.</summary>
/// <param name="directory">The folder of the app's working files.</param>
/// <param name="log">Hears why the link runs or is skipped.</param>
public sealed class LinkCache(string directory, CacheLog log)
{
    private readonly CachedFile _file = new("the link", Path.Combine(directory, LinkResult.FileName), log);

    /// <summary>The last link that succeeded, whether it is current or not.</summary>
    public LinkResult? Last() => _file.ReadText() is { } text ? LinkResult.Parse(text) : null;

    /// <param name="inputs">Makes the key of all that <paramref name="describe"/> reads.</param>
    /// <param name="describe">Is called only if the app must be linked again.</param>
    public LinkResult Ensure(Func<CacheKey> inputs, Func<App> describe)
    {
        CacheKey KeyOf(LinkResult result) => inputs().AddFiles(result.LooseFiles).AddFiles(result.Modules.Select(module => module.Facade));

        if (_file.Reuse(LinkResult.Parse, KeyOf) is { } last)
        {
            return last;
        }

        _file.Invalidate();
        var fresh = Linker.Link(describe(), Path.Combine(directory, "facades"), log);
        if (!fresh.Findings.Any(finding => finding.IsError))
        {
            _file.Store(KeyOf(fresh), fresh.ToString());
        }

        return fresh;
    }
}
