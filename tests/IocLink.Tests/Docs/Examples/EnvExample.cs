using System.IO.Compression;
using IocLink.Env.Building;
using IocLink.Env.Deploying;
using IocLink.Env.Leaks;
using IocLink.Env.Scanning;
using IocLink.Examples;
using IocLink.Generators.Env;
using IocLink.Tests.Support;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IocLink.Tests.Docs.Examples;

/// <summary>Builds an example with one project, App, as an <see cref="EnvProject"/>.</summary>
internal sealed class EnvExample(Example example, Outcome outcome, EnvProject project)
{
    private readonly ProjectXml _xml = ProjectXml.Of(example, "App");

    public static void Build(Example example, Outcome outcome)
    {
        var files = example.FilesUnder("App");
        using var project = new EnvProject(files["env.schema.cs"]);
        foreach (var (path, text) in files)
        {
            project.Folder.Write($"app/{path}", text);
        }

        Array.ForEach(example.Commands, new EnvExample(example, outcome, project).Run);
    }

    private static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Optimal))
        {
            stream.Write(content);
        }

        return packed.ToArray();
    }

    private void Run(ExampleCommand command)
    {
        switch (command.Words)
        {
            case ["dotnet", "build", "App"]:
                Build("development", command);
                break;
            case ["dotnet", "publish", "App", "-o", var folder]:
                Publish(Build("production", command), folder);
                break;
            case ["ioclink", "env", "apply", var folder]:
                Apply(folder);
                break;
            case ["gzip", "-c", var from, .., ">", var to]:
                var content = File.ReadAllBytes(PathOf(from));
                File.WriteAllBytes(PathOf(to), command.Words.Where(word => word == "gzip").Aggregate(content, (bytes, _) => Gzip(bytes)));
                break;
            default:
                throw new NotSupportedException(command.ToString());
        }
    }

    private string PathOf(string path) => project.Folder[path.Replace("App/", "app/")];

    private EnvResponse Build(string mode, ExampleCommand command)
    {
        var usesServer = _xml.Included("VirtualReference").Contains("@env/server");
        var validation = _xml.Property("IocLinkEnvValidation", "all");
        var setup = new EnvSetup(_xml.Property("IocLinkMode", mode), "PUBLIC_", validation, usesServer ? "server" : "client", "error");
        outcome.Report(setup.Check(new(project.Request.Project)));

        project.Server = setup.ServerValuesFor(usesServer, isApp: true);
        project.Adjust = request =>
            request with
            {
                Mode = setup.Mode,
                ChecksRuntimeValues = setup.ChecksRuntimeValues,
                Settings = request.Settings with { IsClient = setup.IsClient },
            };
        command.Variables.ToList().ForEach(variable => project.Process[variable.Key] = variable.Value);
        var built = project.Build();
        outcome.Report(built.Findings);

        Compile(built);
        if (setup.IsClient)
        {
            Scan();
        }

        return built;
    }

    private void Compile(EnvResponse built)
    {
        var app = project.Compile(built, example.Files["App/Program.cs"]);

        // Only the example's own file is bound, since the generated ones are large.
        var program = app.GetSemanticModel(app.SyntaxTrees.Last());
        var analysis = app.WithAnalyzers([new AbsentServerAnalyzer()]).GetAnalyzerSemanticDiagnosticsAsync(program, null, default);
        outcome.Report([.. analysis.GetAwaiter().GetResult(), .. program.GetDiagnostics()]);
    }

    private void Scan()
    {
        var request = new ScanRequest([project.Request], [.. ScanRequest.FilesUnder(PathOf("App/wwwroot"))]);
        var values = request.FindValues(project.Process.GetValueOrDefault);
        outcome.Report(ScanRequest.Unsearchable(values).Concat(LeakScan.Run(request, values)));
    }

    private void Publish(EnvResponse built, string folder)
    {
        if (!project.Request.Settings.IsClient)
        {
            return;
        }

        var rules = Compiler.Create(
            "IocLink.ClientRules",
            built.ClientSources.Select(path => (path, File.ReadAllText(path))),
            Compiler.Syntax
        );
        File.WriteAllBytes(project.Request.ClientRules.AssemblyPath, rules.ToImage());
        project.Folder.Write($"obj/{EnvRequest.FileName}", project.Request.ToString());
        new Deployment(project.Request.Directory).WritePublished(PathOf($"{folder}/wwwroot"), (_, _) => []);
    }

    private void Apply(string folder) => CommandExample.RunTool(outcome, "env", "apply", PathOf(folder));
}
