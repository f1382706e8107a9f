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
    /// <summary>Writes the answer beside the order, since the console belongs to the user's code.</summary>
    public static void Run(string step, string order) => GeneratedFile.Write(order + ".answer", Answer(step, order));

    public static string Answer(string step, string order)
    {
        try
        {
            return step switch
            {
                "verify-link" => VerifyLink(order),
                "env" => RunSchema(order),
                "scan" => Scan(order),
                "module" => MakeModule(order),
                _ => throw new ArgumentException($"There is no step '{step}'."),
            };
        }
        catch (Exception exception)
        {
            return new Records().Add([FindingException.Explain(exception, new Place(order))]).ToString();
        }
    }

    // Each step is a method of its own, so that running one loads none of the others' assemblies.
    private static string VerifyLink(string order) => new Records().Add(UndefinedSymbols.Find(VerifyOrder.Parse(File.ReadAllText(order)))).ToString();

    private static string Scan(string path)
    {
        var order = ScanOrder.Parse(File.ReadAllText(path));
        return new Records().Add(LeakScan.Run(order, order.FindValues(Environment.GetEnvironmentVariable))).ToString();
    }

    private static string MakeModule(string path)
    {
        var order = ModuleOrder.Parse(File.ReadAllText(path));
        if (!order.HasLoader)
        {
            return BuiltInRun.Run(order).ToString();
        }

        // A module must come out the same on every machine.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Environment.CurrentDirectory = order.Host.ProjectDirectory;
        var context = new UserCodeContext(order.References);
        var assembly = order.OwnLoader is { } code ? context.Load(code) : context.LoadFromAssemblyPath(order.LoaderAssembly);
        var result = LoaderRun.Run(order, new ModuleRun(Environment.GetEnvironmentVariable, DateTime.UtcNow), assembly, ProcessVariables.All().Keys);
        return (result with { Inputs = [.. result.Inputs, .. context.LoadedFiles.Select(file => ModuleInput.Now(file))] }).ToString();
    }

    private static string RunSchema(string path)
    {
        var order = EnvOrder.Read(Path.GetDirectoryName(path)!);
        var context = new UserCodeContext(order.References);
        var result = EnvBuild.Run(order, context.Load(order.Schema), ProcessVariables.All());
        return (result with { Files = [.. result.Files, .. context.LoadedFiles] }).ToString();
    }
}
