using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using IocLink.Core.Formats;

namespace IocLink.Cli.ToolSteps;

/// <summary>Loads a schema or loader with its own versions of its packages, whichever this tool has.</summary>
/// <param name="references">Of two with the same name, the later one wins.</param>
internal sealed class UserCodeContext(IEnumerable<string> references) : AssemblyLoadContext
{
    private static readonly string RuntimeFolder = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());

    private readonly ILookup<string, string> _references = references.ToLookup(
        path => Path.GetFileNameWithoutExtension(path),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly ConcurrentQueue<string> _loaded = new();

    /// <summary>The references that the code turned out to need.</summary>
    public IEnumerable<string> LoadedFiles => _loaded.Order(StringComparer.Ordinal);

    public Assembly Load(UserCode code)
    {
        var assembly = LoadFromStream(new MemoryStream(File.ReadAllBytes(code.AssemblyPath)));
        var metadata = assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var borrowed = metadata.FirstOrDefault(attribute => attribute.Key == UserCode.BorrowedKey)?.Value;
        code.RememberBorrowed(borrowed?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? []);
        return assembly;
    }

    /// <returns>Null for the tool's own copy.</returns>
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var name = assemblyName.Name!;
        if (IsSharedWithTool(name) || PrefersRuntimeCopy(name, assemblyName.Version))
        {
            return null;
        }

        if (_references[name].Select(ImplementationOf).LastOrDefault(File.Exists) is { } path)
        {
            _loaded.Enqueue(path);
            return LoadFromAssemblyPath(path);
        }

        var inFrameworks = SharedFrameworks.Beside(RuntimeFolder).Select(folder => Path.Combine(folder, name + ".dll"));
        return inFrameworks.FirstOrDefault(File.Exists) is { } shared ? LoadFromAssemblyPath(shared) : null;
    }

    private static bool IsSharedWithTool(string name) => name is "IocLink.Abstractions" or "IocLink.Env.Runtime";

    // A package whose run-time assets are excluded offers only its reference assembly, but has the real one beside it.
    private static string ImplementationOf(string path)
    {
        if (path.Replace('\\', '/').Split('/') is not [.. var package, "ref", var framework, var file])
        {
            return path;
        }

        var implementation = string.Join('/', [.. package, "lib", framework, file]);
        return File.Exists(implementation) ? implementation : path;
    }

    private bool PrefersRuntimeCopy(string name, Version? wanted)
    {
        var path = Path.Combine(RuntimeFolder, name + ".dll");
        if (!File.Exists(path))
        {
            return false;
        }

        if (!_references.Contains(name))
        {
            return true;
        }

        return AssemblyName.GetAssemblyName(path).Version >= wanted;
    }
}
