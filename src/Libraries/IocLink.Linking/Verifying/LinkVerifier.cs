using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;

namespace IocLink.Linking.Verifying;

/// <summary>Checks a compiled app against its link, unless it passed with the very same assemblies.</summary>
/// <param name="directory">The folder of the app's working files.</param>
/// <param name="placeOfLink">Where a problem with a module's plugin is reported.</param>
/// <param name="runChecker">Finds undefined symbols. It needs Roslyn, and so another process.</param>
public sealed class LinkVerifier(
    string directory,
    Func<ModuleName, Place> placeOfLink,
    Func<VerifyRequest, IEnumerable<Finding>> runChecker
)
{
    public List<Finding> Verify(string appAssembly, IEnumerable<string> references, CacheLog log)
    {
        var linkText = File.ReadAllText(Path.Combine(directory, LinkResult.FileName));
        var link = LinkResult.Parse(linkText);
        var verdict = new CachedFile("the symbol check", Path.Combine(directory, "verified.ioclink"), log);
        var assemblies = link.Participants.Union(link.LooseFiles).Union(link.Projects.Keys);
        var key = new CacheKey().Add("the link", linkText).AddFiles(assemblies).AddFile(appAssembly);
        if (verdict.IsCurrent(key))
        {
            return [];
        }

        var findings = Inspect(link, appAssembly, [.. references, .. link.Participants]);
        if (findings.Count == 0)
        {
            verdict.Store(key, "");
        }

        return findings;
    }

    private List<Finding> Inspect(LinkResult link, string appAssembly, string[] references)
    {
        using var app = new LinkedApp(link, appAssembly, references);
        var findings = app.Inspect(placeOfLink);
        var unproven = app.UnprovenLinks().Select(found => found.Contract.Module).Distinct().ToList();
        if (unproven.Count > 0)
        {
            var places = unproven.ToDictionary(module => module, placeOfLink);
            findings.AddRange(runChecker(new VerifyRequest(link, appAssembly, references, places)));
        }

        return findings;
    }
}
