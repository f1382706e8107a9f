using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>The <c>routes</c> kind: each file's path is its route.</summary>
internal static class RoutesKind
{
    public static string Write(GenerationRequest request, List<Finding> findings)
    {
        var routes = new List<Route>();
        foreach (var file in request.Files.Where(file => IsRouted(request, file)))
        {
            try
            {
                routes.Add(Read(request, file));
            }
            catch (FindingException failure)
            {
                findings.Add(failure.Finding);
            }
        }

        findings.AddRange(Conflicts(request, routes));
        return RouteWriter.Write(request, routes);
    }

    private static bool IsRouted(GenerationRequest request, string file)
    {
        var isPageOrHandler = Path.GetExtension(file) is ".razor" or ".cs";
        var isCodeBehind = file.EndsWith(".razor.cs", StringComparison.Ordinal);
        var isHelper = request.SegmentsOf(file).Any(name => name.StartsWith('_'));
        return isPageOrHandler && !isCodeBehind && !isHelper;
    }

    private static Route Read(GenerationRequest request, string file)
    {
        var route = ParsePath(request, file);
        CheckParameters(route);
        if (Path.GetExtension(file) == ".razor")
        {
            if (!request.Host.HasBlazor)
            {
                throw route.Refuse("the project does not reference Blazor. Use Microsoft.NET.Sdk.Razor or .Web.");
            }

            return ComponentRoute.Read(route, request.Host);
        }

        if (!request.Host.HasEndpoints)
        {
            throw route.Refuse("handlers need ASP.NET Core. Use Microsoft.NET.Sdk.Web, or leave the file out of Files.");
        }

        return HandlerRoute.Read(route, request.Host);
    }

    private static Route ParsePath(GenerationRequest request, string file)
    {
        var names = request.SegmentsOf(file).SkipLast(1).ToList();
        var fileName = Path.GetFileNameWithoutExtension(file);
        if (!fileName.Equals("index", StringComparison.OrdinalIgnoreCase))
        {
            names.Add(fileName);
        }

        var route = new Route(file, []);
        var segments = new List<Segment>();
        foreach (var name in names)
        {
            if (Segment.Parse(name) is not { } segment)
            {
                throw route.Refuse($"'{name}' is not plain text, [name] or [...name]. Rename it.");
            }

            segments.Add(segment);
        }

        return route with
        {
            Segments = segments,
        };
    }

    private static void CheckParameters(Route route)
    {
        if (route.Segments.SkipLast(1).Any(segment => segment.IsCatchAll))
        {
            throw route.Refuse("[...name] takes the rest of the path, so nothing can follow it. Move the file up.");
        }

        var parameters = route.Segments.Where(segment => segment.IsParameter);
        var byName = parameters.GroupBy(segment => segment.Text, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(namesakes => namesakes.Count() > 1) is { } repeated)
        {
            throw route.Refuse($"its path has [{repeated.Key}] twice. Rename one of them.");
        }
    }

    private static IEnumerable<Finding> Conflicts(GenerationRequest request, List<Route> routes)
    {
        var pathsByPattern = new Dictionary<string, string>();
        var pathsByLink = new Dictionary<string, string>();
        foreach (var route in routes)
        {
            var path = request.DisplayPathOf(route.File);
            if (pathsByPattern.TryGetValue(route.Pattern, out var samePattern))
            {
                var cause = $"{path} and {samePattern} both answer {route.Template} in {request.Module}.";
                yield return Rules.EntryClash.At(route.Place, $"{cause} Move or remove one of them.");
                continue;
            }

            pathsByPattern.Add(route.Pattern, path);
            var link = RouteWriter.LinkNameOf(request, route);
            if (pathsByLink.TryGetValue(link, out var sameLink))
            {
                var cause = $"{path} and {sameLink} would both have the link {route.LinkName} in {request.Module}.";
                yield return Rules.EntryClash.At(route.Place, $"{cause} Rename one of them.");
                continue;
            }

            pathsByLink.Add(link, path);
        }
    }
}
