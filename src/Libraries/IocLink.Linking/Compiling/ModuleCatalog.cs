using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Compiling;

/// <summary>A contract assembly on disk.</summary>
public sealed record Contract(ContractFolder Folder, ContractEntry Entry)
{
    public ModuleName Module => Entry.Module;

    public string Path => Folder.AssemblyPath(Module);
}

/// <summary>The modules that a project's references declare.</summary>
public sealed class ModuleCatalog
{
    private readonly ILookup<ModuleName, ReferencedAssembly> _declarers;
    private readonly Dictionary<ModuleName, Contract> _contracts = [];

    public ModuleCatalog(IReadOnlyList<ReferencedAssembly> references)
    {
        _declarers = references.ByModule(reference => reference.Declares);

        var motherboards = references.Where(reference => reference.Declares.Count > 0);
        Folders = [.. motherboards.Select(reference => new ContractFolder(reference.ContractDirectory!))];
        foreach (var folder in Folders)
        {
            foreach (var entry in folder.ReadIndex())
            {
                _contracts[entry.Module] = new Contract(folder, entry);
            }
        }
    }

    public IReadOnlyList<ContractFolder> Folders { get; }

    public IEnumerable<ModuleName> Modules => _contracts.Keys;

    public static Finding DeclaredTwice(ModuleName module, Place place, IEnumerable<string> declarers) =>
        Rules.DeclaredTwice.At(
            place,
            $"{module} is declared twice: by {Wording.List(declarers)}. "
                + "A name means one module in an app, so rename one of the abstract files."
        );

    /// <summary>The contracts of those modules that have one, in a fixed order.</summary>
    public List<Contract> ContractsOf(IEnumerable<ModuleName> modules) =>
        [.. modules.Where(_contracts.ContainsKey).InOrdinalOrder().Select(module => _contracts[module])];

    public ReferencedAssembly DeclarerOf(ModuleName module) => _declarers[module].First();

    /// <summary>The modules, and those that their contracts mention: a signature is useless without its types.</summary>
    public HashSet<ModuleName> WithMentions(IEnumerable<ModuleName> modules) => [.. Sequences.Closure(modules, MentionedBy)];

    public IEnumerable<Finding> Validate(ProjectModules project, Func<ModuleName, Place> placeOfOwn)
    {
        foreach (var module in project.Declares.Where(_declarers.Contains))
        {
            yield return DeclaredTwice(module, placeOfOwn(module), [project.Name, DeclarerOf(module).Name]);
        }

        foreach (var rivals in _declarers.Where(declarers => declarers.Count() > 1))
        {
            yield return DeclaredTwice(rivals.Key, rivals.Last().PlaceOf(rivals.Key), rivals.Select(reference => reference.Name));
        }

        foreach (var item in project.Implements.Where(item => project.Declares.Contains(item.Module)))
        {
            yield return Rules.ImplementsOwnModule.At(
                item.Locate(),
                $"{project.Name} both declares and implements {item.Module}. "
                    + "Move the implementation to a plugin project that references this one."
            );
        }

        foreach (var item in project.Uses.Concat(project.Implements))
        {
            if (!_declarers.Contains(item.Module) && !project.Declares.Contains(item.Module))
            {
                yield return Unknown(item, project);
            }
        }
    }

    private IEnumerable<ModuleName> MentionedBy(ModuleName module) =>
        _contracts.TryGetValue(module, out var contract) ? contract.Entry.Mentions : [];

    private Finding Unknown(ProjectItem item, ProjectModules project)
    {
        var declared = _declarers.Select(group => group.Key).Concat(project.Declares);
        var names = declared.Select(module => module.Text).InOrdinalOrder().ToList();
        var nearest = Wording.Nearest(item.Name, [.. names, ModuleName.ServerEnv.Text, ModuleName.ClientEnv.Text]);
        var suggestion = nearest is null ? "" : $" Did you mean {nearest}?";
        if (!item.Module.IsValid)
        {
            return Rules.InvalidModuleName.At(item.Locate(), $"'{item.Name}' is not a module name. {ModuleName.Rule}{suggestion}");
        }

        var message = $"Nothing that {project.Name} references declares {item.Module}.{suggestion}";
        if (nearest is null)
        {
            var file = $"{item.Name.Substring(1)}.abstract.cs";
            message += $" Correct the name, or reference the motherboard, which needs <Sdk Name=\"IocLink.Sdk\" /> and a file {file}.";
        }

        if (names.Count > 0)
        {
            message += $" The declared modules are {Wording.List(names)}.";
        }

        return Rules.UnknownModule.At(item.Locate(), message);
    }
}
