using IocLink.Core.CodeWriting;
using IocLink.GeneratedModules.Planning;

namespace IocLink.GeneratedModules.Loading.Routes;

internal static class RouteWriter
{
    private const string Routing = "global::Microsoft.AspNetCore.Routing";

    /// <summary>The route's own name, unless the class needs that.</summary>
    public static string LinkNameOf(GenerationRequest request, Route route) =>
        route.LinkName + (route.LinkName is "All" or "Map" || route.LinkName == request.ClassName ? "Link" : "");

    public static string Write(GenerationRequest request, List<Route> routes)
    {
        var code = new CodeWriter();

        // As extension methods, because ASP.NET Core's generator for Native AOT looks for those.
        code.Line(request.Host.HasEndpoints ? "using global::Microsoft.AspNetCore.Builder;\n" : "");
        code.Summary($"The module {request.Module}.")
            .Block(request.ClassHeader, () =>
            {
                code.Summary("Each route's template, with its component or the class of its handlers.")
                    .Line(
                        $"public static global::System.Collections.Generic.IReadOnlyList<(string Template, global::System.Type Type)> All =>\n["
                    )
                    .Line(
                        string.Concat(routes.Select(route => $"    ({CSharpLiteral.Of(route.Template)}, typeof({route.FullName})),\n"))
                            + "];"
                    );
                routes.ForEach(route => WriteLink(code.Line(), request, route));
                if (request.Host.HasEndpoints)
                {
                    WriteMap(code.Line(), routes);
                }

                code.Line()
                    .Line(
                        """
                        private static string __One(string text) =>
                            text is null or "" or "." or ".." ? throw new global::System.ArgumentException($"'{text}' cannot be part of a link.") : global::System.Uri.EscapeDataString(text);

                        private static string __Rest(string? text) =>
                            string.Join("/", global::System.Array.ConvertAll((text ?? "").Split(new[] { '/' }, global::System.StringSplitOptions.RemoveEmptyEntries), __One));
                        """
                    );
            });

        // The interface makes sure that this is a part of the component, and no class of its own.
        foreach (var route in routes.Where(route => route.Handlers.Count == 0))
        {
            var part =
                $"[global::Microsoft.AspNetCore.Components.Route({CSharpLiteral.Of(route.Template)})]\npartial class {route.ClassName} : global::Microsoft.AspNetCore.Components.IComponent {{ }}";
            _ =
                route.Namespace.Length == 0
                    ? code.Line().Line(part)
                    : code.Line().Block($"namespace {route.Namespace}", () => code.Line(part));
        }

        return code.ToString();
    }

    private static void WriteLink(CodeWriter code, GenerationRequest request, Route route)
    {
        const string Invariant = "global::System.Globalization.CultureInfo.InvariantCulture";
        static string Part(Segment segment) =>
            segment switch
            {
                { IsParameter: false } => CSharpLiteral.Of(Uri.EscapeDataString(segment.Template)),
                { IsCatchAll: true } => $"__Rest(@{segment.Text})",
                { Constraint: "" } => $"__One(@{segment.Text})",
                { Constraint: "datetime" } => $"__One(@{segment.Text}.ToString(\"O\", {Invariant}))",
                _ => $"__One(global::System.Convert.ToString(@{segment.Text}, {Invariant})!)",
            };
        var parameters = route
            .Segments.Where(segment => segment.IsParameter)
            .Select(segment => $"{segment.Type} @{segment.Text}{(segment.IsOptional ? " = \"\"" : "")}");
        var path = string.Join(" + \"/\" + ", route.Segments.Select(Part));
        code.Summary($"A link to {route.Template}.")
            .Line(
                $"public static string {LinkNameOf(request, route)}({string.Join(", ", parameters)}) => {CSharpLiteral.Of(request.Host.BaseUrl.TrimEnd('/') + "/")}{(path.Length > 0 ? " + " : "")}{path};"
            );
    }

    private static void WriteMap(CodeWriter code, List<Route> routes) =>
        code.Summary("Adds the handlers to an app, as one group.")
            .Block($"public static {Routing}.RouteGroupBuilder Map({Routing}.IEndpointRouteBuilder endpoints)", () =>
            {
                code.Line("var group = endpoints.MapGroup(\"\");");
                routes.ForEach(route =>
                    route
                        .Handlers.ToList()
                        .ForEach(handler =>
                            code.Line($"group.Map{handler.Verb}({CSharpLiteral.Of(route.Template)}, {route.FullName}.{handler.Method});")
                        )
                );
                code.Line("return group;");
            });
}
