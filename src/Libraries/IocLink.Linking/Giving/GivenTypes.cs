using System.Xml.Linq;
using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;

namespace IocLink.Linking.Giving;

/// <summary>
/// Gives a plugin the complete types that it leaves out. They are ordinary sources, written before the compiler starts, because
/// the plugin's source generators would not see another generator's output.
/// </summary>
/// <param name="sources">The plugin's own source files.</param>
/// <param name="symbols">Its preprocessor symbols.</param>
/// <param name="workingDirectory">The folder for this view's working files.</param>
/// <param name="log">Hears why the sources are read again.</param>
public sealed class GivenTypes(IReadOnlyList<string> sources, IReadOnlyList<string> symbols, string workingDirectory, CacheLog log)
{
    private const string WrittenKind = "written";

    /// <summary>What the code can see. A decorator, or a test with a fake, may have an inner plugin of its own module there.</summary>
    public IReadOnlyList<ReferencedAssembly> References { get; init; } = [];

    /// <summary>Writes one file for each module that has complete types, and lists them.</summary>
    /// <remarks>A file stays when it becomes empty, so that an editor which has it open follows the next build.</remarks>
    public List<string> Write(IReadOnlyList<Contract> implemented, string directory)
    {
        var offered = implemented.SelectMany(OffersOf).ToList();
        if (offered.Count == 0)
        {
            return [];
        }

        var written = FindWritten([.. offered.Select(offer => offer.Type.FullName)]);
        var leftOut = offered.FindAll(offer => !written.Contains(offer.Type.FullName));
        var aliases = AliasesOfBorrowed(leftOut, implemented);
        var files = new List<string>();
        foreach (var contract in offered.Select(offer => offer.Contract).Distinct())
        {
            var types = leftOut.Where(offer => offer.Contract == contract).Select(offer => offer.Type).ToList();
            var source = new GivenSource(contract.Module, aliases, () => ReadDocs(contract));
            var path = Path.Combine(directory, $"{contract.Module.AssemblyName}.g.cs");
            GeneratedFile.Write(path, source.Format(types));
            files.Add(path);
        }

        return files;
    }

    private static IEnumerable<Offer> OffersOf(Contract contract)
    {
        var path = contract.Folder.CompleteTypesPath(contract.Module);
        var types = File.Exists(path) ? CompleteType.Parse(File.ReadAllText(path)) : [];
        return types.Where(type => type.Obstacle.Length == 0).Select(type => new Offer(contract, type));
    }

    private static string AliasOf(ReferencedAssembly reference)
    {
        var aliases = reference.Aliases.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return aliases.Length == 0 || aliases.Contains(GivenSource.Global) ? GivenSource.Global : aliases[0];
    }

    private static XDocument ReadDocs(Contract contract)
    {
        var path = contract.Folder.DocumentationPath(contract.Module);
        return File.Exists(path) ? XDocument.Parse(File.ReadAllText(path)) : new XDocument();
    }

    private HashSet<string> FindWritten(List<string> wanted)
    {
        var cache = new CachedFile("the search for the plugin's own types", Path.Combine(workingDirectory, "written.ioclink"), log);
        var key = new CacheKey().Add("the contracts' types", wanted).Add("the preprocessor symbols", symbols).AddFiles(sources);
        if (!cache.IsCurrent(key))
        {
            cache.Store(key, new Records().AddEach(WrittenKind, WrittenTypes.Among(wanted, sources, symbols)).ToString());
        }

        return [.. Records.Parse(cache.ReadText() ?? "").Values(WrittenKind)];
    }

    /// <summary>
    /// The types to take from an inner plugin, so that both have the very same type. That cannot be done for one that names a type
    /// which this project has a version of.
    /// </summary>
    private Dictionary<string, string> AliasesOfBorrowed(List<Offer> leftOut, IReadOnlyList<Contract> implemented)
    {
        var inner = References.ByModule(reference => reference.Implements);
        var borrowed = leftOut.FindAll(offer => inner.Contains(offer.Contract.Module));
        var own = new HashSet<string>(implemented.SelectMany(contract => contract.Entry.Types));
        own.ExceptWith(borrowed.Select(offer => offer.Type.FullName));
        while (borrowed.Find(offer => offer.Type.Names.Any(own.Contains)) is { } tied)
        {
            borrowed.Remove(tied);
            own.Add(tied.Type.FullName);
        }

        return borrowed.ToDictionary(offer => offer.Type.FullName, offer => AliasOf(inner[offer.Contract.Module].First()));
    }

    private sealed record Offer(Contract Contract, CompleteType Type);
}
