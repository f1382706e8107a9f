using System.Globalization;
using System.Reflection;
using IocLink.Env;
using IocLink.GeneratedModules.Loading;
using IocLink.GeneratedModules.Loading.Loaders;
using IocLink.GeneratedModules.Planning;

namespace IocLink.Cli.ToolSteps;

/// <summary>Makes a generated module, of a built-in kind or with a loader.</summary>
internal static class GenerationStep
{
    public static string Respond(string requestPath)
    {
        var request = GenerationRequest.Parse(File.ReadAllText(requestPath));
        if (request.HasLoader)
        {
            return RunLoader(request);
        }

        return BuiltInRun.Run(request).ToString();
    }

    private static string RunLoader(GenerationRequest request)
    {
        // A generated module must come out the same on every machine.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Environment.CurrentDirectory = request.Host.ProjectDirectory;

        var context = new UserCodeContext(request.References);
        var loader = LoadLoader(request, context);
        var run = new GenerationRun(Environment.GetEnvironmentVariable, DateTime.UtcNow);
        var result = LoaderRun.Run(request, run, loader, ProcessVariables.All().Keys);
        var loadedReferences = context.LoadedFiles.Select(file => LoaderInput.Now(file));
        var response = result with { Inputs = [.. result.Inputs, .. loadedReferences] };
        return response.ToString();
    }

    private static Assembly LoadLoader(GenerationRequest request, UserCodeContext context)
    {
        if (request.OwnLoader is { } code)
        {
            return context.Load(code);
        }

        return context.LoadFromAssemblyPath(request.LoaderAssembly);
    }
}
