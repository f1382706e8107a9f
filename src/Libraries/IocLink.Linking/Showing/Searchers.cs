using System.Text;
using IocLink.Core.Caching;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>Tells, from what they call, whether an app has a generator or a scan that goes through its references.</summary>
internal sealed class Searchers(ShowRequest request, string directory, CacheLog log)
{
    private const string ListsReferences = "GetReferencedAssemblies";
    private const string ScrutorScan = "FromAssemblyDependencies";

    private static readonly HashSet<string> WaysToReferences =
    [
        "get_References",
        "get_ExternalReferences",
        "get_ReferencedAssemblySymbols",
        "GetUsedAssemblyReferences",
    ];

    // Scrutor lists references only for a caller that asks it to.
    private static readonly string[] PackagesThatNeverScan = ["Microsoft.", "System.", "Scrutor"];

    private IEnumerable<ReferencedAssembly> Assemblies => request.Visible.Concat(request.Hidden.Select(hidden => hidden.Reference));

    public bool HasGenerator() =>
        request.IsForced || Remember("the search for generators", "generators.txt", request.Analyzers, AnyGeneratorSearches);

    /// <summary>Whether the app, or a project or DLL that it runs with, scans references.</summary>
    public bool HasOwnScan()
    {
        var assemblies = Assemblies.Where(assembly => assembly.Package is null).Select(assembly => assembly.Path);
        List<string> files = [.. request.Sources, .. assemblies];
        return request.IsForced || Remember("the search for scans", "scans.txt", files, AnyScans);
    }

    public bool HasScanInPackage()
    {
        List<string> files = [.. Assemblies.Where(MayScan).Select(assembly => assembly.Path)];
        return Remember("the search for scans in packages", "package-scans.txt", files, AnyScans);

        static bool MayScan(ReferencedAssembly assembly) =>
            assembly.Package is { } id && !PackagesThatNeverScan.Any(start => id.StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }

    // The name of a method that an assembly calls stands in it as UTF-8, as it does in a source file.
    private static bool AnyScans(IReadOnlyList<string> files) =>
        files
            .Where(File.Exists)
            .Select(file => Encoding.ASCII.GetString(File.ReadAllBytes(file)))
            .Any(text => text.Contains(ListsReferences) || text.Contains(ScrutorScan));

    // A generator may keep its logic in a library beside it.
    private static bool AnyGeneratorSearches(IReadOnlyList<string> paths)
    {
        using var files = new AssemblyFiles([]);
        var modules = paths.Select(files.TryOpen).OfType<AssemblyDefinition>().Select(assembly => assembly.MainModule);
        var folders = modules.GroupBy(module => Path.GetDirectoryName(module.FileName));
        return folders.Any(folder => folder.Any(DefinesGenerator) && folder.Any(WalksReferences));
    }

    private static bool DefinesGenerator(ModuleDefinition module) => module.GetTypes().Any(type => type.HasAttribute("GeneratorAttribute"));

    private static bool WalksReferences(ModuleDefinition module)
    {
        var calls = module.GetMemberReferences().Where(member => member.DeclaringType.Namespace == "Microsoft.CodeAnalysis").ToList();
        var walks = calls.FindAll(call => call.Name == "get_GlobalNamespace");
        if (walks.Exists(call => call.DeclaringType.Name == "Compilation"))
        {
            return true;
        }

        return walks.Count > 0 && calls.Exists(call => WaysToReferences.Contains(call.Name));
    }

    private bool Remember(string step, string name, IReadOnlyList<string> files, Func<IReadOnlyList<string>, bool> decide)
    {
        if (files.Count == 0)
        {
            return false;
        }

        var verdict = new CachedFile(step, Path.Combine(directory, name), log);
        verdict.Ensure(new CacheKey().AddFiles(files), () => Encoding.UTF8.GetBytes(decide(files).ToString()));
        return verdict.ReadText() == bool.TrueString;
    }
}
