using IocLink.Core.Formats;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace IocLink.Linking.Publishing;

/// <summary>
/// Makes copies of assemblies that name the plugins themselves, so that the runtime loads no facade for them. The facades still
/// ship, for whatever names a module in a string.
/// </summary>
public sealed class Retargeter
{
    private readonly Dictionary<(string Module, string Type), AssemblyNameReference> _homes = [];
    private readonly IReadOnlyList<string> _references;

    /// <param name="facades">The app's.</param>
    /// <param name="references">All that it is compiled against or runs with. Writing a constant needs the definition of its enum.</param>
    public Retargeter(IEnumerable<string> facades, IReadOnlyList<string> references)
    {
        _references = references;
        foreach (var path in facades)
        {
            using var facade = ModuleDefinition.ReadModule(path);
            foreach (var type in facade.ExportedTypes.Where(type => type.DeclaringType is null))
            {
                _homes[(facade.Assembly.Name.Name, type.FullName)] = (AssemblyNameReference)type.Scope;
            }
        }
    }

    /// <summary>Writes the copy and its symbols into a folder, and returns those files. None if the assembly needs or allows no change.</summary>
    public List<string> Copy(string path, string folder)
    {
        using var files = new Metadata.AssemblyFiles(_references);
        if (files.TryOpen(path)?.MainModule is not { } original || !CanGain(original))
        {
            return [];
        }

        var reading = new ReaderParameters
        {
            AssemblyResolver = files,
            SymbolReaderProvider = new DefaultSymbolReaderProvider(throwIfNoSymbol: false),
            ThrowIfSymbolsAreNotMatching = false,
        };
        using var module = ModuleDefinition.ReadModule(path, reading);
        Retarget(module);

        var copy = Path.Combine(Directory.CreateDirectory(folder).FullName, Path.GetFileName(path));
        var symbols = Path.ChangeExtension(copy, ".pdb");
        File.Delete(symbols);
        module.Write(copy, new WriterParameters { WriteSymbols = module.HasSymbols, DeterministicMvid = true });
        List<string> written = File.Exists(symbols) ? [copy, symbols] : [copy];

        // Older than the original, so that a later publish without copies replaces them.
        written.ForEach(file => File.SetLastWriteTimeUtc(file, File.GetLastWriteTimeUtc(path).AddMinutes(-1)));
        return written;
    }

    // Precompiled and mixed-mode code cannot be written back.
    private static bool CanGain(ModuleDefinition module) =>
        module.Attributes.HasFlag(ModuleAttributes.ILOnly) && module.AssemblyReferences.Any(name => new ModuleName(name.Name).IsValid);

    private static AssemblyNameReference ReferenceTo(AssemblyNameReference assembly, ModuleDefinition module)
    {
        if (module.AssemblyReferences.FirstOrDefault(known => known.Name == assembly.Name) is { } existing)
        {
            return existing;
        }

        var added = AssemblyNameReference.Parse(assembly.FullName);
        module.AssemblyReferences.Add(added);
        return added;
    }

    private void Retarget(ModuleDefinition module)
    {
        foreach (var type in module.GetTypeReferences().Where(type => type.DeclaringType is null))
        {
            if (_homes.TryGetValue((type.Scope.Name, type.FullName), out var home))
            {
                type.Scope = ReferenceTo(home, module);
            }
        }
    }
}
