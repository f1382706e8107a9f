using IocLink.Core.CodeWriting;
using IocLink.Core.Formats;
using IocLink.Generated;
using Microsoft.CodeAnalysis;

namespace IocLink.Generators.Env;

/// <summary>The code with which the server of a Blazor Web App serves its client's values, without a line of the user's.</summary>
internal static class ClientHosting
{
    private const string Hosting = "global::Microsoft.AspNetCore.Hosting";
    private const string Builder = "global::Microsoft.AspNetCore.Builder.IApplicationBuilder";
    private const string Configuration = "global::Microsoft.Extensions.Configuration.IConfiguration";
    private const string Services = "global::Microsoft.Extensions.DependencyInjection.ServiceCollectionServiceExtensions";

    // A start-up filter comes before UsePathBase, so only the end of the path is known.
    public static string Write(IEnumerable<string> variables) =>
        CodeWriter.Header
        + $$"""
            [assembly: {{Hosting}}.HostingStartup(typeof(global::{{Stamp.TypeNamespace}}.EnvClientHosting))]

            namespace {{Stamp.TypeNamespace}};

            [global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
            internal sealed class EnvClientHosting : {{Hosting}}.IHostingStartup, {{Hosting}}.IStartupFilter
            {
                public void Configure({{Hosting}}.IWebHostBuilder builder) =>
                    builder.ConfigureServices(services => {{Services}}.AddSingleton<{{Hosting}}.IStartupFilter>(services, this));

                public global::System.Action<{{Builder}}> Configure(global::System.Action<{{Builder}}> configure) => app =>
                {
                    var configuration = ({{Configuration}})app.ApplicationServices.GetService(typeof({{Configuration}}))!;
                    var script = EnvClientValues.Share(
                        typeof(EnvClientHosting).Assembly.GetName().Name!,
                        [{{string.Join(", ", variables.Select(CSharpLiteral.Of))}}],
                        name => configuration[name.Replace("__", ":")]);
                    app.Use(next => context =>
                    {
                        if (context.Request.Path.Value?.EndsWith("/{{EnvScript.FileName}}", global::System.StringComparison.Ordinal) != true)
                        {
                            return next(context);
                        }

                        context.Response.ContentType = "text/javascript; charset=utf-8";
                        context.Response.Headers["Cache-Control"] = "no-cache";
                        return global::Microsoft.AspNetCore.Http.HttpResponseWritingExtensions.WriteAsync(context.Response, script);
                    });
                    configure(app);
                };
            }

            """;

    public static bool IsPossibleIn(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Microsoft.AspNetCore.Hosting.IHostingStartup") is not null;
}
