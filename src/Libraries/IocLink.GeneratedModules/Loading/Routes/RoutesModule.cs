using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Routes;

/// <summary>The <c>routes</c> kind: each file's path is its route.</summary>
internal static class RoutesModule
{
    public static string Write(ModuleOrder order, List<Finding> findings)
    {
        var routes = new List<Route>();
        foreach (var file in order.Files.Where(file => IsRouted(order, file)))
        {
            try
            {
                routes.Add(Read(order, file));
            }
            catch (FindingException failure)
            {
                findings.Add(failure.Finding);
            }
        }

        findings.AddRange(Conflicts(order, routes));
        return RouteWriter.Write(order, routes);
    }

    private static bool IsRouted(ModuleOrder order, string file) =>
        Path.GetExtension(file) is ".razor" or ".cs" && !file.EndsWith(".razor.cs", StringComparison.Ordinal) && !order.SegmentsOf(file).Any(name => name.StartsWith('_'));

    private static Route Read(ModuleOrder order, string file)
    {
        string[] names = [.. order.SegmentsOf(file).SkipLast(1), Path.GetFileNameWithoutExtension(file)];
        var route = new Route(file, []);
        route = route with
        {
            Segments =
            [
                .. names.SkipLast(names[^1].Equals("index", StringComparison.OrdinalIgnoreCase) ? 1 : 0)
                    .Select(name => Segment.Parse(name) ?? throw route.Refuse($"'{name}' is not plain text, [name] or [...name]. Rename it.")),
            ],
        };
        if (route.Segments.SkipLast(1).Any(segment => segment.IsCatchAll))
        {
            throw route.Refuse("[...name] takes the rest of the path, so nothing can follow it. Move the file up.");
        }

        if (route.Segments.Where(segment => segment.IsParameter).GroupBy(segment => segment.Text, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw route.Refuse($"its path has [{twice.Key}] twice. Rename one of them.");
        }

        return Path.GetExtension(file) == ".razor"
            ? order.Host.HasBlazor ? ComponentRoute.Read(route, order.Host) : throw route.Refuse("the project does not reference Blazor. Use Microsoft.NET.Sdk.Razor or .Web.")
            : order.Host.HasEndpoints ? HandlerRoute.Read(route, order.Host) : throw route.Refuse("handlers need ASP.NET Core. Use Microsoft.NET.Sdk.Web, or leave the file out of Files.");
    }

    private static IEnumerable<Finding> Conflicts(ModuleOrder order, List<Route> routes)
    {
        string Shown(Route route) => string.Join('/', order.SegmentsOf(route.File));
        var (patterns, links) = (new Dictionary<string, Route>(), new Dictionary<string, Route>());
        foreach (var route in routes)
        {
            if (!patterns.TryAdd(route.Pattern, route))
            {
                yield return Rules.EntryClash.At(route.Place, $"{Shown(route)} and {Shown(patterns[route.Pattern])} both answer {route.Template} in {order.Module}. Move or remove one of them.");
            }
            else if (!links.TryAdd(RouteWriter.LinkNameOf(order, route), route))
            {
                yield return Rules.EntryClash.At(
                    route.Place, $"{Shown(route)} and {Shown(links[RouteWriter.LinkNameOf(order, route)])} would both have the link {route.LinkName} in {order.Module}. Rename one of them.");
            }
        }
    }
}
