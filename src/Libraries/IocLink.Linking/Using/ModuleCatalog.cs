using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Splitting;

namespace IocLink.Linking.Using;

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
        _declarers = references
            .SelectMany(reference => reference.Declares, (reference, module) => new { reference, module })
            .ToLookup(pair => pair.module, pair => pair.reference);
        Folders =
        [
            .. references
                .Where(reference => reference.Declares.Count > 0)
                .Select(reference => new ContractFolder(reference.ContractDirectory!)),
        ];
        foreach (var contract in Folders.SelectMany(folder => folder.ReadIndex(), (folder, entry) => new Contract(folder, entry)))
        {
            _contracts[contract.Module] = contract;
        }
    }

    public IReadOnlyList<ContractFolder> Folders { get; }

    public IEnumerable<ModuleName> Modules => _contracts.Keys;

    /// <summary>The contracts of those modules that have one, in a fixed order.</summary>
    public List<Contract> ContractsOf(IEnumerable<ModuleName> modules) =>
        [
            .. modules
                .Where(_contracts.ContainsKey)
                .Select(module => _contracts[module])
                .OrderBy(contract => contract.Module.AssemblyName, StringComparer.Ordinal),
        ];

    public ReferencedAssembly DeclarerOf(ModuleName module) => _declarers[module].First();

    /// <summary>The modules, and those that their contracts mention: a signature is useless without its types.</summary>
    public HashSet<ModuleName> WithMentions(IEnumerable<ModuleName> modules)
    {
        var found = new HashSet<ModuleName>();
        for (var pending = new Queue<ModuleName>(modules); pending.Count > 0; )
        {
            var module = pending.Dequeue();
            if (found.Add(module) && _contracts.TryGetValue(module, out var contract))
            {
                foreach (var mentioned in contract.Entry.Mentions)
                {
                    pending.Enqueue(mentioned);
                }
            }
        }

        return found;
    }

    public IEnumerable<Finding> Validate(ProjectModules project, Func<ModuleName, Place> placeOfOwn)
    {
        foreach (var module in project.Declares.Where(_declarers.Contains))
        {
            yield return DeclaredTwice(module, placeOfOwn(module), [project.Name, DeclarerOf(module).Name]);
        }

        foreach (var declarers in _declarers.Where(declarers => declarers.Skip(1).Any()))
        {
            yield return DeclaredTwice(
                declarers.Key,
                declarers.Last().PlaceOf(declarers.Key),
                declarers.Select(reference => reference.Name)
            );
        }

        foreach (var item in project.Implements.Where(item => project.Declares.Contains(item.Module)))
        {
            yield return Rules.ImplementsOwnModule.At(
                item.Locate(),
                $"{project.Name} both declares and implements {item.Module}. Move the implementation to a plugin project that references this one."
            );
        }

        foreach (
            var item in project
                .Uses.Concat(project.Implements)
                .Where(item => !_declarers.Contains(item.Module) && !project.Declares.Contains(item.Module))
        )
        {
            yield return Unknown(item, project);
        }
    }

    public static Finding DeclaredTwice(ModuleName module, Place place, IEnumerable<string> declarers) =>
        Rules.DeclaredTwice.At(
            place,
            $"{module} is declared twice: by {Wording.List(declarers)}. A name means one module in an app, so rename one of the abstract files."
        );

    private Finding Unknown(ProjectItem item, ProjectModules project)
    {
        var known = _declarers
            .Select(group => group.Key)
            .Concat(project.Declares)
            .Select(module => module.Text)
            .OrderBy(name => name, StringComparer.Ordinal)
            .ToList();
        var suggestion = Wording.Nearest(item.Name, [.. known, ModuleName.ServerEnv.Text, ModuleName.ClientEnv.Text]) is { } nearest
            ? $" Did you mean {nearest}?"
            : "";
        if (!item.Module.IsValid)
        {
            return Rules.InvalidModuleName.At(item.Locate(), $"'{item.Name}' is not a module name. {ModuleName.Rule}{suggestion}");
        }

        var remedy =
            suggestion.Length > 0
                ? suggestion
                : $" Correct the name, or reference the motherboard, which needs <Sdk Name=\"IocLink.Sdk\" /> and a file {item.Name.Substring(1)}.abstract.cs.";
        var declared = known.Count > 0 ? $" The declared modules are {Wording.List(known)}." : "";
        return Rules.UnknownModule.At(item.Locate(), $"Nothing that {project.Name} references declares {item.Module}.{remedy}{declared}");
    }
}
