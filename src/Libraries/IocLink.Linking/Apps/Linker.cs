using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Mapping;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Apps;

/// <summary>Gathers an app's plugins, checks them and the map, and writes the facades.</summary>
public sealed class Linker
{
    private readonly App _app;
    private readonly AssemblyFiles _files;
    private readonly PluginResolver _resolver;
    private readonly LinkSet _set;
    private readonly ILookup<ModuleName, Participant> _declarers;
    private readonly List<Finding> _findings;

    private Linker(App app, AssemblyFiles files)
    {
        _app = app;
        _files = files;
        _resolver = app.CreateResolver();
        _set = new LinkSet(app, files, _resolver);
        _declarers = _set.Participants.ByModule(participant => participant.Stamp.Declares);
        _findings = [.. _set.Findings];
    }

    /// <summary>Links the app, and writes its facades unless there are errors.</summary>
    public static LinkResult Link(App app, string facadeDirectory, CacheLog log)
    {
        using var files = new AssemblyFiles(app.References.Select(reference => reference.Path));
        return new Linker(app, files).Run(facadeDirectory, log);
    }

    private LinkResult Run(string facadeDirectory, CacheLog log)
    {
        // A VirtualReference of the app that nothing declares is reported by its compile, as a misspelling.
        var needed = _set.Used.Where(module => _declarers.Contains(module) || _set.UsersOf(module).Any()).ToList();
        ReportUnlinked(needed);
        ReportDeclaredTwice();
        ReportStrays();
        _findings.AddRange(Boundaries.Check(_app, [.. _set.Participants], _set.Plugins));
        _findings.AddRange(AssemblyNames.Check(_app, _resolver, _set));
        _findings.AddRange(_set.DefaultBindings.Select(binding => binding.Check(_resolver, _set.Assemblies)).OfType<Finding>());

        var hasErrors = _findings.Exists(finding => finding.IsError);
        var facades = new AppFacades(facadeDirectory, _app.Project.AssemblyName, log);
        var modules = hasErrors ? [] : WriteFacades(needed.Except(_set.Unlinked), facades);
        GeneratedFile.DeleteOthers(facadeDirectory, "*.dll", modules.Select(module => module.Facade));
        return CreateResult(modules);
    }

    private LinkResult CreateResult(List<LinkedModule> modules)
    {
        var projects = new Dictionary<string, string>();
        foreach (var assembly in _set.Assemblies.Where(assembly => assembly.Project is not null))
        {
            projects[assembly.Path] = assembly.Project!;
        }

        return new LinkResult
        {
            Modules = modules,
            Participants = [.. _set.Participants.Select(participant => participant.Reference.Path)],
            LooseFiles = [.. _set.LooseFiles.Select(file => file.Path)],
            Hidden = [.. _app.HiddenIds],
            Unused = [.. _app.Graph.Libraries.Except(_set.Libraries).Select(library => library.Id)],
            Projects = projects,
            DirectReferences = [.. new DirectReferences(_app, _resolver, _set.Libraries, _set.Plugins).Find()],
            AppProject = _app.Project.File,
            IsTest = _app.IsTest,
            Findings = _findings,
        };
    }

    private void ReportUnlinked(List<ModuleName> needed)
    {
        foreach (var module in _set.Unlinked.Intersect(needed))
        {
            // A use knows only the name of the contract's assembly, which is in lower case.
            var asDeclared = _declarers.FirstOrDefault(group => group.Key == module)?.Key ?? module;
            var chain = _set.Chain.Describe(asDeclared);
            var finding = MapFindings.NoLink(_app.Project, _resolver.Links, asDeclared, _set.UsersOf(module), chain, _declarers.Contains);
            _findings.Add(_app.IsHosted ? finding.AsWarning() : finding);
        }
    }

    private void ReportDeclaredTwice()
    {
        foreach (var rivals in _declarers.Where(group => group.Count() > 1))
        {
            var place = rivals.Last().Reference.PlaceOf(rivals.Key);
            _findings.Add(ModuleCatalog.DeclaredTwice(rivals.Key, place, rivals.Select(declarer => declarer.Name)));
        }
    }

    private void ReportStrays()
    {
        var links = new StrayLinks(_app, _resolver, new LinkFollower(_app, _files), _set.Used).Find();
        var updates = new LostUpdates(_app, _resolver, _set.Used).Find();

        // A module without any link has already been traced to its misspelt one.
        var reported = new HashSet<Place>(_findings.Where(finding => finding.Rule == Rules.NoLink).Select(finding => finding.Place));
        _findings.AddRange(links.Concat(updates).Where(stray => !reported.Contains(stray.Place)));
    }

    private List<LinkedModule> WriteFacades(IEnumerable<ModuleName> modules, AppFacades facades)
    {
        var linked = new List<LinkedModule>();
        foreach (var module in modules)
        {
            var versions = ContractVersionsOf(module);
            if (versions.Count == 0)
            {
                var cause = $"Nothing in the app declares {module}, which {Wording.List(_set.UsersOf(module))} uses.";
                _findings.Add(Rules.UnknownModule.At(_resolver.PlaceOf(module), $"{cause} Reference the motherboard that declares it."));
                continue;
            }

            _set.Plugins.TryGetValue(module, out var plugin);
            linked.Add(facades.Write(module, versions, plugin));
        }

        return linked;
    }

    /// <summary>Each version that something was compiled against, the declared one first.</summary>
    private List<PackedContract> ContractVersionsOf(ModuleName module)
    {
        var declarerFirst = _set.Participants.OrderByDescending(participant => participant.Stamp.Declares.Contains(module));
        var contracts = declarerFirst.Select(participant => participant.Stamp.ContractOf(module)).OfType<PackedContract>();
        return [.. contracts.GroupBy(contract => contract.Hash).Select(same => same.First())];
    }
}
