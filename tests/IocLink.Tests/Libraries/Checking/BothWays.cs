using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Verifying;
using IocLink.Tests.Support;
using IocLink.Tests.Support.Solutions;
using Microsoft.CodeAnalysis;

namespace IocLink.Tests.Libraries.Checking;

/// <summary>The two ways to run a caller: linked through a contract, and with the plain references that are the oracle.</summary>
internal static class BothWays
{
    /// <summary>On one line, so that a source keeps its line numbers.</summary>
    public const string Usings =
        "using System; using System.Collections; using System.Collections.Generic; using System.Diagnostics; using System.IO; "
        + "using System.Diagnostics.CodeAnalysis; using System.Linq; using System.Net.Http; using System.Numerics; "
        + "using System.Runtime.CompilerServices; using System.Runtime.InteropServices; using System.Text.Json; "
        + "using System.Text.Json.Serialization; using System.Threading; using System.Threading.Tasks; ";

    public const string Throws = "THROWS ";

    /// <summary>Calls the static <c>Run</c> of each type, and gives what it returns or throws.</summary>
    public static Dictionary<string, string> Run(Dictionary<string, byte[]> assemblies, string caller, params IEnumerable<string> types)
    {
        var context = new AssemblyLoadContext("both ways", isCollectible: true);
        context.Resolving += (_, name) =>
            assemblies.TryGetValue(name.Name, out var image) ? context.LoadFromStream(new MemoryStream(image)) : null;
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var assembly = context.LoadFromAssemblyName(new AssemblyName(caller));
            return types.ToDictionary(type => type, type => Outcome(assembly, type));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            context.Unload();
        }
    }

    public static Dictionary<string, byte[]> Linked(Motherboard board, byte[] plugin) =>
        new()
        {
            ["Board"] = board.Image,
            ["Plugin"] = plugin,
            [Motherboard.Module.AssemblyName] = board.FacadeToPlugin,
        };

    /// <summary>What the link finds in the callers' compiled code. As for any plugin built from source, the checker does not run again.</summary>
    public static List<string> FindingsAtLink(string contract, string motherboard, string plugin, string app = "")
    {
        using var solution = Solution(contract, motherboard, plugin, app);
        var program = solution.Link();
        string[] files = [.. Frameworks.Paths, .. program.Result.Participants, .. program.Result.Modules.Select(module => module.Facade)];
        using var linked = new LinkedApp(program.Result, Path.Combine(solution["App"].WorkingDirectory, "App.dll"), files);
        static Place PlaceOfLink(ModuleName module) => new("Directory.Build.props");
        var findings = linked.Inspect(PlaceOfLink);
        return [.. findings.Select(finding => finding.Rule.Id).Distinct()];
    }

    public static TestSolution Solution(string contract, string motherboard, string plugin, string app = "")
    {
        var solution = new TestSolution().Map("@plug", "Plugin");
        solution["Board"].Write("plug.abstract.cs", contract).Write("Board.cs", motherboard);
        solution["Plugin"].Reference("Board").Implement("@plug").Write("Plugin.cs", plugin);
        solution["App"].Reference("Board").Use("@plug").Write("App.cs", app);
        return solution;
    }

    /// <summary>Null if it does not compile.</summary>
    public static byte[] TryEmit(Compilation compilation)
    {
        using var image = new MemoryStream();
        return compilation.Emit(image).Success ? image.ToArray() : null;
    }

    private static string Outcome(Assembly assembly, string type)
    {
        try
        {
            var run = assembly.GetType(type, throwOnError: true).GetMethod("Run");
            return $"{run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)}";
        }
        catch (Exception exception)
        {
            return $"{Throws}{exception.GetType().Name}: {exception.Message}";
        }
    }
}
