using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Loading.Files;
using IocLink.GeneratedModules.Loading.Routes;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading;

public static class BuiltInRun
{
    /// <summary>Writes the source of a <c>files</c> or <c>routes</c> module, unless there are errors.</summary>
    public static GenerationResponse Run(GenerationRequest request)
    {
        var findings = new List<Finding>();
        if (request.Kind != BuiltInKinds.Routes)
        {
            var files = new FilesKind(request, findings).Write();
            return Finish(request, files, new GenerationResponse { Findings = findings });
        }

        // Taken first, so that an edit during the run is not lost.
        var companions = request.Files.SelectMany(file => ComponentRoute.CompanionsOf(file, request.Host)).Distinct();
        var inputs = companions.Select(file => LoaderInput.Now(file)).ToList();
        var routes = RoutesKind.Write(request, findings);
        return Finish(request, routes, new GenerationResponse { Findings = findings, Inputs = inputs });
    }

    private static GenerationResponse Finish(GenerationRequest request, string source, GenerationResponse response)
    {
        if (!response.HasErrors)
        {
            GeneratedFile.Write(request.SourcePath, source);
        }

        return response;
    }
}
