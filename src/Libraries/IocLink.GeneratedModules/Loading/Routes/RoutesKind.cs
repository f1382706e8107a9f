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

    private static bool IsRouted(GenerationRequest request, string file) =>
        Path.GetExtension(file) is ".razor" or ".cs"
        && !file.EndsWith(".razor.cs", StringComparison.Ordinal)
        && !request.SegmentsOf(file).Any(name => name.StartsWith('_'));

    private static Route Read(GenerationRequest request, string file)
    {
        string[] names = [.. request.SegmentsOf(file).SkipLast(1), Path.GetFileNameWithoutExtension(file)];
        var route = new Route(file, []);
        route = route with
        {
            Segments =
            [
                .. names
                    .SkipLast(names[^1].Equals("index", StringComparison.OrdinalIgnoreCase) ? 1 : 0)
                    .Select(name =>
                        Segment.Parse(name) ?? throw route.Refuse($"'{name}' is not plain text, [name] or [...name]. Rename it.")
                    ),
            ],
        };
        if (route.Segments.SkipLast(1).Any(segment => segment.IsCatchAll))
        {
            throw route.Refuse("[...name] takes the rest of the path, so nothing can follow it. Move the file up.");
        }

        if (
            route
                .Segments.Where(segment => segment.IsParameter)
                .GroupBy(segment => segment.Text, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            throw route.Refuse($"its path has [{twice.Key}] twice. Rename one of them.");
        }

        return Path.GetExtension(file) == ".razor"
            ? request.Host.HasBlazor
                ? ComponentRoute.Read(route, request.Host)
                : throw route.Refuse("the project does not reference Blazor. Use Microsoft.NET.Sdk.Razor or .Web.")
            : request.Host.HasEndpoints
                ? HandlerRoute.Read(route, request.Host)
                : throw route.Refuse("handlers need ASP.NET Core. Use Microsoft.NET.Sdk.Web, or leave the file out of Files.");
    }

    private static IEnumerable<Finding> Conflicts(GenerationRequest request, List<Route> routes)
    {
        string Shown(Route route) => string.Join('/', request.SegmentsOf(route.File));
        var (patterns, links) = (new Dictionary<string, Route>(), new Dictionary<string, Route>());
        foreach (var route in routes)
        {
            if (!patterns.TryAdd(route.Pattern, route))
            {
                yield return Rules.EntryClash.At(
                    route.Place,
                    $"{Shown(route)} and {Shown(patterns[route.Pattern])} both answer {route.Template} in {request.Module}. Move or remove one of them."
                );
            }
            else if (!links.TryAdd(RouteWriter.LinkNameOf(request, route), route))
            {
                yield return Rules.EntryClash.At(
                    route.Place,
                    $"{Shown(route)} and {Shown(links[RouteWriter.LinkNameOf(request, route)])} would both have the link {route.LinkName} in {request.Module}. Rename one of them."
                );
            }
        }
    }
}
