using IocLink.Core.CodeWriting;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>Writes the code that stands between the <c>Env</c> class and the runtime's sources.</summary>
public static class EnvSupportWriter
{
    public static SourceFile Values(
        EnvRequest request,
        IEnumerable<KeyValuePair<string, string>> compiledIn,
        bool isHosted,
        IEnumerable<string> fromSettingsFiles
    )
    {
        var assembly = CSharpLiteral.Of(request.AssemblyName);
        var entries = string.Concat(
            compiledIn.Select(pair => $"\n        [{CSharpLiteral.Of(pair.Key)}] = {CSharpLiteral.Of(pair.Value)},")
        );
        var code = $$"""
            namespace IocLink.Generated;

            internal static class EnvValues
            {
                public static readonly EnvReader Reader = new({{assembly}}, () => global::Env.Mode, EnvSchemas.Create(), new()
                {{{entries}}
                }) { IsHosted = {{CSharpLiteral.OfScalar(isHosted)}}, FromSettingsFiles = [{{string.Join(
                ", ",
                fromSettingsFiles.Select(CSharpLiteral.Of)
            )}}] };

                public static void Register() => Reader.Register();
            }

            """;
        return new SourceFile("EnvValues.g.cs", CodeWriter.Header + code);
    }

    /// <param name="makeScript">Statements that declare the variable <c>script</c>.</param>
    public static SourceFile Host(string makeScript) =>
        new(
            "EnvHost.g.cs",
            CodeWriter.Header
                + $$"""
                namespace Microsoft.AspNetCore.Builder;

                internal static class IocLinkEnvExtensions
                {
                    /// <summary>Serves {{EnvScript.FileName}} with the client's [Runtime] variables from this process. It throws at once if one is not valid.</summary>
                    /// <param name="app">The app, before its static files are added.</param>
                    /// <param name="path">Where the client's index.html looks for the script.</param>
                    public static IApplicationBuilder UseClientEnv(this IApplicationBuilder app, string path = "/{{EnvScript.FileName}}")
                    {
                        {{makeScript}}
                        return app.Use(next => context =>
                        {
                            if (context.Request.Path != path)
                            {
                                return next(context);
                            }

                            context.Response.ContentType = "text/javascript; charset=utf-8";
                            context.Response.Headers["Cache-Control"] = "no-cache";
                            return global::Microsoft.AspNetCore.Http.HttpResponseWritingExtensions.WriteAsync(context.Response, script);
                        });
                    }
                }

                """
        );
}
