using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using IocLink.Core.Formats;

namespace IocLink.Cli.BuildSteps;

/// <summary>Loads a schema or loader with its own versions of its packages, whichever this tool has.</summary>
/// <param name="references">Of two with the same name, the later one wins.</param>
internal sealed class UserCodeContext(IEnumerable<string> references) : AssemblyLoadContext
{
    private static readonly string Runtime = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());

    private readonly ILookup<string, string> _references = references.ToLookup(
        path => Path.GetFileNameWithoutExtension(path),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly System.Collections.Concurrent.ConcurrentQueue<string> _loaded = new();

    /// <summary>The references that the code turned out to need.</summary>
    public IEnumerable<string> LoadedFiles => _loaded.Order(StringComparer.Ordinal);

    public Assembly Load(UserCode code)
    {
        var assembly = LoadFromStream(new MemoryStream(File.ReadAllBytes(code.AssemblyPath)));
        var borrowed = assembly
            .GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(attribute => attribute.Key == UserCode.BorrowedKey)
            ?.Value;
        code.RememberBorrowed(borrowed?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? []);
        return assembly;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var (name, inRuntime) = (assemblyName.Name!, Path.Combine(Runtime, assemblyName.Name + ".dll"));
        if (
            name is "IocLink.Abstractions" or "IocLink.Env.Runtime"
            || (
                File.Exists(inRuntime)
                && (!_references.Contains(name) || AssemblyName.GetAssemblyName(inRuntime).Version >= assemblyName.Version)
            )
        )
        {
            return null;
        }

        if (_references[name].Select(Implementation).LastOrDefault(File.Exists) is { } path)
        {
            _loaded.Enqueue(path);
            return LoadFromAssemblyPath(path);
        }

        var aspNetCore = Path.GetFullPath(
            Path.Combine(Runtime, "..", "..", "Microsoft.AspNetCore.App", Path.GetFileName(Runtime), name + ".dll")
        );
        return File.Exists(aspNetCore) ? LoadFromAssemblyPath(aspNetCore) : null;
    }

    // A package whose run-time assets are excluded offers only its reference assembly, but has the real one beside it.
    private static string Implementation(string path) =>
        path.Replace('\\', '/').Split('/') is [.. var package, "ref", var framework, var file]
        && string.Join('/', [.. package, "lib", framework, file]) is var real
        && File.Exists(real)
            ? real
            : path;
}
