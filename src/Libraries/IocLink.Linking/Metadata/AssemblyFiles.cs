using IocLink.Core.Diagnostics;
using Mono.Cecil;

namespace IocLink.Linking.Metadata;

/// <summary>Opens assemblies once, and resolves names among a known set of files only.</summary>
public sealed class AssemblyFiles : IAssemblyResolver
{
    private readonly Dictionary<string, string> _pathsByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, AssemblyDefinition> _opened = [];

    public AssemblyFiles(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            Register(Path.GetFileNameWithoutExtension(path), path);
        }
    }

    /// <summary>Those of the candidates that an assembly references, directly or through each other.</summary>
    public static IEnumerable<string> DependenciesAmong(string assembly, IReadOnlyList<string> candidates)
    {
        using var files = new AssemblyFiles(candidates);
        var found = Sequences.Closure([files.Open(assembly)], files.ResolveReferencesOf);
        return [.. found.Skip(1).Select(dependency => dependency.MainModule.FileName)];
    }

    public void Register(string assemblyName, string path) => _pathsByName[assemblyName] = path;

    public AssemblyDefinition Register(string assemblyName, byte[] image)
    {
        var key = $"<{assemblyName}>";
        var assembly = AssemblyDefinition.ReadAssembly(new MemoryStream(image), new ReaderParameters { AssemblyResolver = this });
        _pathsByName[assemblyName] = key;
        _opened[key] = assembly;
        return assembly;
    }

    /// <summary>Makes one name resolve to the assembly of another.</summary>
    public void Alias(string alias, string assemblyName) => _pathsByName[alias] = _pathsByName[assemblyName];

    /// <summary>Null if the file is missing or is no assembly.</summary>
    public AssemblyDefinition? TryOpen(string path)
    {
        try
        {
            return _opened.ContainsKey(path) || File.Exists(path) ? Open(path) : null;
        }
        catch (FindingException)
        {
            return null;
        }
    }

    public AssemblyDefinition Open(string path)
    {
        if (_opened.TryGetValue(path, out var known))
        {
            return known;
        }

        try
        {
            var assembly = AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this });
            _opened[path] = assembly;
            return assembly;
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw Unreadable(path, "It is not a .NET assembly, or it is damaged.");
        }
    }

    public static FindingException Unreadable(string path, string cause) =>
        new(
            Rules.UnreadableAssembly.At(
                new Place(path),
                $"{Path.GetFileName(path)} cannot be read. {cause} Build it again, or update IocLink.Sdk if it comes from a newer one."
            )
        );

    /// <summary>Null for an assembly outside the set, which Cecil then treats as an unresolved type.</summary>
    public AssemblyDefinition? Resolve(AssemblyNameReference name) =>
        _pathsByName.TryGetValue(name.Name, out var path) ? TryOpen(path) : null;

    public AssemblyDefinition? Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (var assembly in _opened.Values)
        {
            assembly.Dispose();
        }
    }

    // Cecil throws exceptions of many kinds on damaged metadata.
    private static bool IsDamage(Exception exception) =>
        exception is EndOfStreamException or not (IOException or UnauthorizedAccessException);

    private IEnumerable<AssemblyDefinition> ResolveReferencesOf(AssemblyDefinition assembly) =>
        assembly.MainModule.AssemblyReferences.Select(Resolve).OfType<AssemblyDefinition>();
}
