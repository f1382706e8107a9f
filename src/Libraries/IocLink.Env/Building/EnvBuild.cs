using System.Diagnostics;
using System.Reflection;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>The step of a build that runs the user's schema, and writes what the project compiles.</summary>
public static class EnvBuild
{
    /// <summary>The file in which an editor finds the constants of the last build.</summary>
    public const string ConstantsFileName = "env-constants.ioclink";

    /// <exception cref="FindingException">The step failed after it had begun to read values. The finding holds no secret.</exception>
    public static EnvResponse Run(EnvRequest request, Assembly schema, IReadOnlyDictionary<string, string> process)
    {
        var attributes = schema.GetCustomAttributes<AssemblyMetadataAttribute>();
        var text = attributes.First(attribute => attribute.Key == SchemaReport.AttributeKey).Value!;
        GeneratedFile.Write(request.ReportPath, text);
        var report = SchemaReport.Parse(text);
        var schemas = CreateSchemas(schema);
        try
        {
            return Respond(request, report, new EnvEvaluation(request, report, schemas, process));
        }
        catch (Exception exception) when (exception is not FindingException)
        {
            var secrets = SecretsToMask(request, report, process);

            // The schema's code may quote any piece of a secret, and scrubbing finds only whole ones.
            if (secrets.Count > 0 && CameThrough(schema, exception))
            {
                secrets.Add(exception.Message);
            }

            throw MaskedFailure.Of(exception, new Place(Path.Combine(request.Directory, EnvRequest.FileName)), secrets);
        }
    }

    private static EnvSchema[] CreateSchemas(Assembly schema) =>
        (EnvSchema[])schema.GetType($"{Stamp.TypeNamespace}.EnvSchemas")!.GetMethod("Create")!.Invoke(null, null)!;

    private static EnvResponse Respond(EnvRequest request, SchemaReport report, EnvEvaluation evaluation)
    {
        var response = new EnvResponse
        {
            Findings = evaluation.Findings,
            Listing = request.ListsValues ? [.. evaluation.List()] : [],
            Files = [request.ReportPath, .. evaluation.FilesRead],
        };
        if (request.GeneratesEnv && !response.HasErrors)
        {
            response = new EnvOutputs(request, report, evaluation).Write(response);
        }

        return response with
        {
            ConsultedVariables = [.. evaluation.Consulted],
        };
    }

    private static List<string> SecretsToMask(EnvRequest request, SchemaReport report, IReadOnlyDictionary<string, string> process)
    {
        var files = request.ReadFiles(report.Variables, name => process.TryGetValue(name, out var text) ? text : null);
        var source = request.CreateSource(report, ProcessVariables.EntriesOf(process), files, _ => { });
        var declared = report.WithParts.ToLookup(variable => variable.Name);
        var secrets = new List<string>();
        foreach (var name in report.WithParts.Select(variable => variable.Name).Union(files.Names))
        {
            var text = declared[name].FirstOrDefault()?.ReadFrom(source).Text ?? files.Resolve(name)?.Text ?? "";
            if (text.Length > 0 && SecretPolicy.IsMaskedInFailure(name, text, declared[name].FirstOrDefault()))
            {
                secrets.Add(text);
            }
        }

        return secrets;
    }

    private static bool CameThrough(Assembly assembly, Exception exception) =>
        new StackTrace(exception).GetFrames().Any(frame => frame.GetMethod()?.Module.Assembly == assembly);
}
