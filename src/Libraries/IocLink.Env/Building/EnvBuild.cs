using System.Reflection;
using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Env.Deploying;
using IocLink.Env.Schemas;
using IocLink.Generated;

namespace IocLink.Env.Building;

/// <summary>The step of a build that runs the user's schema, and writes what the project compiles.</summary>
public static class EnvBuild
{
    /// <summary>The file in which an editor finds the constants of the last build.</summary>
    public const string ConstantsFileName = "env-constants.ioclink";

    public static EnvResponse Run(EnvRequest request, Assembly schema, IReadOnlyDictionary<string, string> process)
    {
        var text = schema
            .GetCustomAttributes<AssemblyMetadataAttribute>()
            .First(attribute => attribute.Key == SchemaReport.AttributeKey)
            .Value!;
        GeneratedFile.Write(request.ReportPath, text);
        var report = SchemaReport.Parse(text);
        var evaluation = new EnvEvaluation(request, report, CreateSchemas(schema), process);
        var result = new EnvResponse
        {
            Findings = evaluation.Findings,
            Listing = request.ListsValues ? [.. evaluation.List()] : [],
            Files = [request.ReportPath],
        };
        if (request.GeneratesEnv && !result.Findings.Any(finding => finding.IsError))
        {
            result = Write(request, report, evaluation, result);
        }

        return result with
        {
            ConsultedVariables = [.. evaluation.Consulted],
        };
    }

    private static EnvSchema[] CreateSchemas(Assembly schema) =>
        (EnvSchema[])schema.GetType($"{Stamp.TypeNamespace}.EnvSchemas")!.GetMethod("Create")!.Invoke(null, null)!;

    private static EnvResponse Write(EnvRequest request, SchemaReport report, EnvEvaluation evaluation, EnvResponse result)
    {
        var variables = EnvClassWriter.Readable(report, request.Settings).ToList();
        var texts = variables
            .Where(variable => report.NeededTexts.Contains(variable.Name) && evaluation.TextOf(variable) is not null)
            .ToDictionary(variable => variable, variable => evaluation.TextOf(variable)!);
        var deployed = variables.Where(variable => variable is { IsClient: true, Form: ValueForm.Runtime }).ToList();
        var stamp = new EnvStamp
        {
            UsesServer = request.Settings.Server != ServerValues.Absent,
            HoldsServerValues = variables.Any(variable => !variable.IsClient && variable.Form != ValueForm.Runtime),
            ReadsAtStartup = variables.Any(variable => variable.Form == ValueForm.Runtime),
            DeployedVariables = [.. deployed.Select(variable => variable.Name)],
        };

        string ExpressionOf(Variable variable) => EnvClassWriter.ExpressionOf(variable, evaluation.ValueOf);
        var hasReader = variables.Any(variable => variable.Form is ValueForm.Runtime or ValueForm.Reparsed);
        var register = stamp.ReadsAtStartup ? "global::IocLink.Generated.EnvValues.Register(); " : "";
        var load = register + "global::IocLink.Generated.EnvProgram.Load(source);";
        List<SourceFile> sources =
        [
            new(EnvClassWriter.FileName, new EnvClassWriter(request, report, ExpressionOf).Write(load)),
            .. report.Sources,
            .. RuntimeSources.In("Program"),
        ];
        if (hasReader)
        {
            sources.Add(
                EnvSupportWriter.Values(request, texts.Select(pair => new KeyValuePair<string, string>(pair.Key.Name, pair.Value)))
            );
        }

        if (report.HasAspNetCore && !request.Settings.IsClient)
        {
            sources.Add(EnvSupportWriter.Host(register + "var script = global::IocLink.Generated.EnvProgram.ClientScript();"));
        }

        var constants = new Records();
        variables
            .Where(variable => variable.Form == ValueForm.Constant)
            .ToList()
            .ForEach(variable => constants.Add(variable.Name, variable.Type, ExpressionOf(variable)));
        GeneratedFile.Write(Path.Combine(request.Directory, ConstantsFileName), constants.ToString());
        GeneratedFile.Write(request.StampPath, stamp.ToString());
        var client = new ClientPart(
            request.Mode,
            stamp.DeployedVariables,
            texts.Where(pair => pair.Key.IsClient).ToDictionary(pair => pair.Key.Name, pair => pair.Value),
            deployed
                .Where(evaluation.Checked.Contains)
                .Where(variable => evaluation.TextOf(variable) is not null)
                .ToDictionary(variable => variable.Name, variable => evaluation.TextOf(variable)!)
        );
        GeneratedFile.Write(ClientPart.PathIn(request.Directory), client.ToString());
        return result with
        {
            Sources = WriteAll(request.SourceDirectory, sources),
            ClientSources = WriteAll(Path.Combine(request.Directory, "client"), report.ClientSources),
            Files = [.. result.Files, request.StampPath, ClientPart.PathIn(request.Directory)],
            ReadsAtStartup = stamp.ReadsAtStartup,
        };
    }

    private static string[] WriteAll(string directory, IReadOnlyList<SourceFile> sources)
    {
        string[] paths = [.. sources.Select(source => Path.Combine(directory, source.Name))];
        for (var i = 0; i < paths.Length; i++)
        {
            GeneratedFile.Write(paths[i], sources[i].Text);
        }

        GeneratedFile.DeleteOthers(directory, "*.cs", paths);
        return paths;
    }
}
