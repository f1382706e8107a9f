using IocLink.Core.CodeWriting;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Routes;

internal static class RouteWriter
{
    private const string Components = "global::Microsoft.AspNetCore.Components";
    private const string Routing = "global::Microsoft.AspNetCore.Routing";
    private const string Invariant = "global::System.Globalization.CultureInfo.InvariantCulture";

    private const string LinkHelpers = """
        private static string __One(string text) =>
            text is null or "" or "." or ".." ? throw new global::System.ArgumentException($"'{text}' cannot be part of a link.") : global::System.Uri.EscapeDataString(text);

        private static string __Rest(string? text) =>
            string.Join("/", global::System.Array.ConvertAll((text ?? "").Split(new[] { '/' }, global::System.StringSplitOptions.RemoveEmptyEntries), __One));
        """;

    /// <summary>The route's own name, unless the class needs that.</summary>
    public static string LinkNameOf(GenerationRequest request, Route route)
    {
        var name = route.LinkName;
        var isTaken = name is "All" or "Map" || name == request.ClassName;
        return isTaken ? name + "Link" : name;
    }

    public static string Write(GenerationRequest request, List<Route> routes)
    {
        var code = new CodeWriter();
        if (request.Host.HasEndpoints)
        {
            // As extension methods, because ASP.NET Core's generator for Native AOT looks for those.
            code.Line("using global::Microsoft.AspNetCore.Builder;");
        }

        code.Line();
        code.Summary($"The module {request.Module}.");
        code.Block(request.ClassHeader, () => WriteMembers(code, request, routes));
        foreach (var route in routes.Where(route => route.Handlers.Count == 0))
        {
            code.Line();
            WriteComponentPart(code, route);
        }

        return code.ToString();
    }

    private static void WriteMembers(CodeWriter code, GenerationRequest request, List<Route> routes)
    {
        WriteTable(code, routes);
        foreach (var route in routes)
        {
            code.Line();
            WriteLink(code, request, route);
        }

        if (request.Host.HasEndpoints)
        {
            code.Line();
            WriteMap(code, routes);
        }

        code.Line();
        code.Line(LinkHelpers);
    }

    private static void WriteTable(CodeWriter code, List<Route> routes)
    {
        code.Summary("Each route's template, with its component or the class of its handlers.");
        code.Line("public static global::System.Collections.Generic.IReadOnlyList<(string Template, global::System.Type Type)> All =>");
        code.Line("[");
        foreach (var route in routes)
        {
            code.Line($"    ({CSharpLiteral.Of(route.Template)}, typeof({route.FullName})),");
        }

        code.Line("];");
    }

    private static void WriteLink(CodeWriter code, GenerationRequest request, Route route)
    {
        var parameters = string.Join(", ", route.Segments.Where(segment => segment.IsParameter).Select(LinkParameter));
        var url = CSharpLiteral.Of(request.Host.BaseUrl.TrimEnd('/') + "/");
        if (route.Segments.Count > 0)
        {
            url += " + " + string.Join(" + \"/\" + ", route.Segments.Select(LinkPart));
        }

        code.Summary($"A link to {route.Template}.");
        code.Line($"public static string {LinkNameOf(request, route)}({parameters}) => {url};");
    }

    private static string LinkParameter(Segment segment)
    {
        var parameter = $"{segment.Type} @{segment.Text}";
        return segment.IsOptional ? $"{parameter} = \"\"" : parameter;
    }

    private static string LinkPart(Segment segment) =>
        segment switch
        {
            { IsParameter: false } => CSharpLiteral.Of(Uri.EscapeDataString(segment.Template)),
            { IsCatchAll: true } => $"__Rest(@{segment.Text})",
            { Constraint: "" } => $"__One(@{segment.Text})",
            { Constraint: "datetime" } => $"__One(@{segment.Text}.ToString(\"O\", {Invariant}))",
            _ => $"__One(global::System.Convert.ToString(@{segment.Text}, {Invariant})!)",
        };

    private static void WriteMap(CodeWriter code, List<Route> routes)
    {
        code.Summary("Adds the handlers to an app, as one group.");
        code.Block($"public static {Routing}.RouteGroupBuilder Map({Routing}.IEndpointRouteBuilder endpoints)", () =>
        {
            code.Line("var group = endpoints.MapGroup(\"\");");
            foreach (var route in routes)
            {
                foreach (var (verb, method) in route.Handlers)
                {
                    code.Line($"group.Map{verb}({CSharpLiteral.Of(route.Template)}, {route.FullName}.{method});");
                }
            }

            code.Line("return group;");
        });
    }

    private static void WriteComponentPart(CodeWriter code, Route route)
    {
        // The interface makes sure that this is a part of the component, and no class of its own.
        var attribute = $"[{Components}.Route({CSharpLiteral.Of(route.Template)})]";
        var part = $"{attribute}\npartial class {route.ClassName} : {Components}.IComponent {{ }}";
        if (route.Namespace.Length == 0)
        {
            code.Line(part);
        }
        else
        {
            code.Block($"namespace {route.Namespace}", () => code.Line(part));
        }
    }
}
