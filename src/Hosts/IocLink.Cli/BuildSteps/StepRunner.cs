using System.Globalization;
using IocLink.Cli.Inspecting;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env;
using IocLink.Env.Building;
using IocLink.Env.Leaks;
using IocLink.Env.Scanning;
using IocLink.GeneratedModules.Loading;
using IocLink.GeneratedModules.Loading.Loaders;
using IocLink.GeneratedModules.Planning;
using IocLink.Linking.Verifying;

namespace IocLink.Cli.BuildSteps;

/// <summary>The work that a build hands to this tool. It is not for scripts, and changes without notice.</summary>
internal static class StepRunner
{
    /// <summary>Writes the response beside the request, since the console belongs to the user's code.</summary>
    public static void Run(string step, string request) => GeneratedFile.Write(request + ".response", Respond(step, request));

    public static string Respond(string step, string request)
    {
        try
        {
            return step switch
            {
                "verify-link" => VerifyLink(request),
                "env" => RunSchema(request),
                "scan" => Scan(request),
                "module" => MakeModule(request),
                _ => throw new ArgumentException($"There is no step '{step}'."),
            };
        }
        catch (Exception exception)
        {
            return new Records().Add([FindingException.Explain(exception, new Place(request))]).ToString();
        }
    }

    // Each step is a method of its own, so that running one loads none of the others' assemblies.
    private static string VerifyLink(string request) =>
        new Records().Add(UndefinedSymbols.Find(VerifyRequest.Parse(File.ReadAllText(request)))).ToString();

    private static string Scan(string path)
    {
        var request = ScanRequest.Parse(File.ReadAllText(path));
        return new Records().Add(LeakScan.Run(request, request.FindValues(Environment.GetEnvironmentVariable))).ToString();
    }

    private static string MakeModule(string path)
    {
        var request = GenerationRequest.Parse(File.ReadAllText(path));
        if (!request.HasLoader)
        {
            return BuiltInRun.Run(request).ToString();
        }

        // A module must come out the same on every machine.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Environment.CurrentDirectory = request.Host.ProjectDirectory;
        var context = new UserCodeContext(request.References);
        var assembly = request.OwnLoader is { } code ? context.Load(code) : context.LoadFromAssemblyPath(request.LoaderAssembly);
        var result = LoaderRun.Run(
            request,
            new GenerationRun(Environment.GetEnvironmentVariable, DateTime.UtcNow),
            assembly,
            ProcessVariables.All().Keys
        );
        return (result with { Inputs = [.. result.Inputs, .. context.LoadedFiles.Select(file => LoaderInput.Now(file))] }).ToString();
    }

    private static string RunSchema(string path)
    {
        var request = EnvRequest.Read(Path.GetDirectoryName(path)!);
        var context = new UserCodeContext(request.References);
        var result = EnvBuild.Run(request, context.Load(request.Schema), ProcessVariables.All());
        return (result with { Files = [.. result.Files, .. context.LoadedFiles] }).ToString();
    }
}
