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
        var isRoutes = request.Kind == BuiltInKinds.Routes;
        var inputs = isRoutes
            ? request
                .Files.SelectMany(file => ComponentRoute.CompanionsOf(file, request.Host))
                .Distinct()
                .Select(file => LoaderInput.Now(file))
                .ToList()
            : [];
        var source = isRoutes ? RoutesKind.Write(request, findings) : new FilesKind(request, findings).Write();
        var result = new GenerationResponse { Findings = findings, Inputs = inputs };
        if (!result.HasErrors)
        {
            GeneratedFile.Write(request.SourcePath, source);
        }

        return result;
    }
}
