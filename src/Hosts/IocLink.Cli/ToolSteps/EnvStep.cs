using IocLink.Env;
using IocLink.Env.Building;

namespace IocLink.Cli.ToolSteps;

/// <summary>Runs a project's schema on its variables.</summary>
internal static class EnvStep
{
    public static string Respond(string requestPath)
    {
        var request = EnvRequest.Read(Path.GetDirectoryName(requestPath)!);
        var context = new UserCodeContext(request.References);
        var schema = context.Load(request.Schema);
        var result = EnvBuild.Run(request, schema, ProcessVariables.All());
        var response = result with { Files = [.. result.Files, .. context.LoadedFiles] };
        return response.ToString();
    }
}
