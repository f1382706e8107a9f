using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;

namespace IocLink.Checking.Files;

/// <summary>
/// Some assemblies and those that they reference, each taken from the first folder that has it. Loading whole folders
/// instead would mix two frameworks.
/// </summary>
internal sealed class AssemblyClosure
{
    private readonly Dictionary<string, MetadataReference> _references = new(StringComparer.OrdinalIgnoreCase);

    public AssemblyClosure(IEnumerable<string> roots, IReadOnlyList<string> folders, Func<string, bool> mayLoad)
    {
        var pending = new Queue<string>(roots);
        var seen = new HashSet<string>(pending.Select(path => Path.GetFileNameWithoutExtension(path)), StringComparer.OrdinalIgnoreCase);
        while (pending.Count > 0)
        {
            var path = pending.Dequeue();
            if (ReferencedNames(path) is not { } names)
            {
                continue;
            }

            _references[path] = MetadataReference.CreateFromFile(path);
            foreach (var name in names)
            {
                if (!seen.Add(name))
                {
                    continue;
                }

                if (Locate(name, folders, mayLoad) is { } found)
                {
                    pending.Enqueue(found);
                }
            }
        }

        Set = new AssemblySet(_references.Values);
    }

    public AssemblySet Set { get; }

    /// <summary>Null if the file is no assembly.</summary>
    public IAssemblySymbol? this[string path] => _references.TryGetValue(path, out var reference) ? Set[reference] : null;

    private static string? Locate(string name, IReadOnlyList<string> folders, Func<string, bool> mayLoad) =>
        folders.Select(folder => Path.Combine(folder, name + ".dll")).FirstOrDefault(path => mayLoad(path) && File.Exists(path));

    /// <summary>Null if the file is no assembly.</summary>
    private static List<string>? ReferencedNames(string path)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            if (!image.HasMetadata || image.GetMetadataReader() is not { IsAssembly: true } reader)
            {
                return null;
            }

            return [.. reader.AssemblyReferences.Select(handle => reader.GetString(reader.GetAssemblyReference(handle).Name))];
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}
