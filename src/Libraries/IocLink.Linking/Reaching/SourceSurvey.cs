using IocLink.Core.Formats;
using IocLink.Linking.Declaring;
using IocLink.Linking.Languages;

namespace IocLink.Linking.Reaching;

/// <summary>Reads from a project's sources which modules it declares, and which of those its own code may use.</summary>
public sealed record SourceSurvey
{
    /// <summary>Sources that the project file names, which may lie outside its folder.</summary>
    public IReadOnlyList<string> NamedSources { get; init; } = [];

    public IReadOnlyList<ContractFile> NamedContracts { get; init; } = [];

    public IReadOnlyList<string> OutputDirectories { get; init; } = [];

    /// <summary>Whether the build generates code into the project, which may use any of its modules.</summary>
    public bool HasGeneratedModules { get; init; }

    /// <summary>Adds what the sources say to what the project file does.</summary>
    public ProjectOutline Complete(ProjectOutline outline)
    {
        if (Language.Of(outline.File) is not null)
        {
            return outline;
        }

        // A container's build often restores before it copies the sources.
        var found = SourceFiles.Under(Path.GetDirectoryName(outline.File)!, OutputDirectories);
        if (found is not { Count: > 0 })
        {
            return outline.WithoutSources();
        }

        var sources = found.Union(NamedSources.Where(File.Exists), PathComparer.Instance).ToList();
        var abstractFiles = ContractFiles.Find(sources, [.. NamedContracts.Where(file => File.Exists(file.Path))], findings: []);
        if (abstractFiles.Count == 0)
        {
            return outline;
        }

        var contracts = abstractFiles.GroupBy(file => file.Module).ToDictionary(files => files.Key, ReadContract);
        var modulesByTypeName = contracts
            .SelectMany(contract => contract.Value.TypeNames, (contract, name) => new { name, module = contract.Key })
            .ToLookup(pair => pair.name, pair => pair.module);
        var code = sources.Except(abstractFiles.Where(IsSurelyAbstract).Select(file => file.Path), PathComparer.Instance).ToList();
        return outline with
        {
            Declares = contracts.ToDictionary(contract => contract.Key, contract => MentionedIn(contract.Value.Words, modulesByTypeName)),
            OwnUses = [.. UsedBy(code, contracts, modulesByTypeName)],
        };
    }

    // In another case, the suffix counts only where the project itself names the SDK.
    private static bool IsSurelyAbstract(ContractFile file) =>
        file.Item is not null || file.Path.EndsWith(ModuleName.AbstractSuffix, StringComparison.Ordinal);

    private static ContractWords ReadContract(IEnumerable<ContractFile> files)
    {
        var words = new ContractWords();
        foreach (var file in files)
        {
            words.Add(file.Path);
        }

        return words;
    }

    private static ModuleName[] MentionedIn(IEnumerable<string> words, ILookup<string, ModuleName> modulesByTypeName) =>
        [.. words.SelectMany(word => modulesByTypeName[word]).Distinct()];

    // A tag helper or view component is written under another name.
    private static bool IsView(string file) => file.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    private HashSet<ModuleName> UsedBy(
        List<string> code,
        Dictionary<ModuleName, ContractWords> contracts,
        ILookup<string, ModuleName> modulesByTypeName
    )
    {
        if (HasGeneratedModules || code.Exists(IsView))
        {
            return [.. contracts.Keys];
        }

        var used = new HashSet<ModuleName>(contracts.Keys.Where(module => contracts[module].HasOtherNames));
        foreach (var file in code)
        {
            if (used.Count == contracts.Count)
            {
                break;
            }

            used.UnionWith(MentionedIn(ContractWords.In(file), modulesByTypeName));
        }

        return used;
    }
}
