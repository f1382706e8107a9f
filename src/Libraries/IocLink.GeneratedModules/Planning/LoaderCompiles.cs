using IocLink.Core.Caching;

namespace IocLink.GeneratedModules.Planning;

/// <summary>Decides which of a project's own loaders must be compiled, and logs why.</summary>
public sealed class LoaderCompiles(GenerationPlan plan, CacheLog log)
{
    /// <summary>True for an editor, which runs a loader only if it has no result yet.</summary>
    public bool KeepsLastResults { get; init; }

    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>Whatever else changes how a loader compiles.</summary>
    public string CompilerSettings { get; init; } = "";

    /// <summary>The sources of the loaders to compile. Each counts as not compiled from now on.</summary>
    public IReadOnlyList<string> FindStale(IReadOnlyList<GenerationRequest> requests)
    {
        var withOwnLoader = requests.Where(request => request.OwnLoader is not null).ToList();

        // A kind is compiled even if no generated module here uses it, since the project's package carries it.
        var ownKinds = plan.Kinds.Where(kind => !kind.IsPackaged).Select(kind => kind.Loader);
        var loaders = withOwnLoader.Select(request => request.LoaderSource).Union(ownKinds);

        var stale = new List<string>();
        foreach (var loader in loaders)
        {
            if (KeepsLastResults && HaveResults(withOwnLoader.Where(request => request.LoaderSource == loader)))
            {
                log.Skips($"the compile of {loader}", GenerationCache.EditorReason);
                continue;
            }

            if (plan.CodeOf(loader).NeedsCompiling(CompilerSettings, References.Append(loader), log))
            {
                stale.Add(loader);
            }
        }

        return stale;
    }

    private static bool HaveResults(IEnumerable<GenerationRequest> requests) =>
        requests.All(request => GenerationCache.Last(request) is not null);
}
