using IocLink.Core.Diagnostics;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Showing;

/// <summary>A test may link another plugin than the app that it references. What that app's compile was shown stays as it is.</summary>
public static class ReplacedPlugins
{
    public static IEnumerable<Finding> Check(ShowRequest request)
    {
        foreach (var app in request.Visible.Where(reference => reference is { Project: not null, ContractDirectory: not null }))
        {
            var path = ShownPlugins.PathIn(Path.GetDirectoryName(app.ContractDirectory)!);
            if (!File.Exists(path))
            {
                continue;
            }

            foreach (var bound in ShownPlugins.Parse(File.ReadAllText(path)).Bound)
            {
                if (request.Linked.TryGetValue(bound.Key, out var plugin) && plugin != bound.Value && UsesTypeOf(app, bound.Value))
                {
                    yield return Rules.ReplacedPluginStillRuns.At(
                        app.PlaceOfReferenceIn(request.Project.File),
                        $"{request.Project.Name} links {bound.Key} to {plugin}, but a source generator or a scan in {app.Name} still finds "
                            + $"the types of {bound.Value}, which {app.Name} was compiled with. Those still run, and throw if they are "
                            + $"given a type of {bound.Key}. To leave them out, build with -p:IocLinkShowPlugins=false."
                    );
                }
            }
        }
    }

    private static bool UsesTypeOf(ReferencedAssembly app, string plugin)
    {
        using var files = new AssemblyFiles([]);
        return files.TryOpen(app.Path)?.MainModule.GetTypeReferences().Any(type => type.Scope.Name == plugin) == true;
    }
}
