using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Cli.ToolSteps;

/// <summary>The work that a build hands to this tool. It is not for scripts, and changes without notice.</summary>
internal static class StepRunner
{
    /// <summary>Writes the response beside the request, since the console belongs to the user's code.</summary>
    public static void Run(string step, string requestPath) => GeneratedFile.Write(requestPath + ".response", Respond(step, requestPath));

    public static string Respond(string step, string requestPath)
    {
        try
        {
            // Steps take and return only strings, so that running one loads none of the others' assemblies.
            return step switch
            {
                "verify-link" => VerifyLinkStep.Respond(requestPath),
                "env" => EnvStep.Respond(requestPath),
                "scan" => ScanStep.Respond(requestPath),
                "module" => GenerationStep.Respond(requestPath),
                _ => throw new ArgumentException($"There is no step '{step}'."),
            };
        }
        catch (Exception exception)
        {
            var failure = FindingException.Explain(exception, new Place(requestPath));
            return new Records().Add([failure]).ToString();
        }
    }
}
