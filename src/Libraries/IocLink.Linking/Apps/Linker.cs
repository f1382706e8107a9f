using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Mapping;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Apps;

/// <summary>
/// Starts from what the app references itself, and pulls in a plugin for each module that is used, then for each
/// module that those plugins use. A map entry that is never reached is never looked at.
/// </summary>
public sealed class Linker
{
    private readonly App _app;
    private readonly AssemblyFiles _files;
    private readonly PluginResolver _resolver;
    private readonly HashSet<Library> _liveLibraries = [];
    private readonly Dictionary<string, Participant> _participants = new(PathComparer.Instance);
    private readonly Dictionary<ModuleName, Participant> _plugins = [];
    private readonly List<string> _looseFiles = [];
    private readonly HashSet<ModuleName> _used = [];
    private readonly Queue<ModuleName> _pending = new();
    private readonly List<ModuleName> _unlinked = [];
    private readonly List<Finding> _findings = [];

    private Linker(App app, AssemblyFiles files)
    {
        _app = app;
        _files = files;
        _resolver = app.CreateResolver();
    }

    /// <summary>Links the app, and writes its facades unless there are errors.</summary>
    public static LinkResult Link(App app, string facadeDirectory, CacheLog log)
    {
        using var files = new AssemblyFiles(app.References.Select(reference => reference.Path));
        return new Linker(app, files).Run(facadeDirectory, log);
    }

    private LinkResult Run(string facadeDirectory, CacheLog log)
    {
        ReachAllPlugins();
        var declarers = _participants.Values.ByModule(participant => participant.Stamp.Declares);

        // A VirtualReference of the app that nothing declares is reported by its compile, as a misspelling.
        var needed = _used.Where(module => declarers.Contains(module) || UsersOf(module).Any()).ToList();
        ReportUnlinked(needed, declarers);
        ReportDeclaredTwice(declarers);
        _findings.AddRange(Boundaries.Check(_app, [.. _participants.Values], _plugins));

        var hasErrors = _findings.Exists(finding => finding.IsError);
        var modules = hasErrors ? [] : WriteFacades(needed, new AppFacades(facadeDirectory, _app.Project.AssemblyName, log));
        GeneratedFile.DeleteOthers(facadeDirectory, "*.dll", modules.Select(module => module.Facade));
        return new LinkResult
        {
            Modules = modules,
            Participants = [.. _participants.Keys],
            LooseFiles = _looseFiles,
            Hidden = LinkResult.Names(_app.HiddenLibraries),
            Unused = LinkResult.Names(_app.Graph.Libraries.Except(_liveLibraries)),
            Findings = _findings,
        };
    }

    private void ReachAllPlugins()
    {
        Use(_app.Project.Uses.Select(item => item.Module));
        AdmitStamped(_app.LooseReferences);
        AdmitLibraries(_app.VisibleLibraries);
        while (_pending.Count > 0)
        {
            try
            {
                LinkModule(_pending.Dequeue());
            }
            catch (FindingException failure)
            {
                _findings.Add(failure.Finding);
            }
        }
    }

    private void LinkModule(ModuleName module)
    {
        switch (_resolver.Resolve(module))
        {
            case PluginChoice.Mapped mapped:
                AdmitPlugin(module, new LinkFollower(_app, _files).Follow(mapped.Link));
                break;
            case PluginChoice.UnderTest referenced:
                AdmitPlugin(module, referenced.Plugin);
                break;
            case PluginChoice.Ambiguous ambiguous:
                _findings.Add(MapFindings.LinkedTwice(module, ambiguous.Links));
                break;
            case PluginChoice.None:
                _unlinked.Add(module);
                break;
        }
    }

    private void AdmitPlugin(ModuleName module, ReferencedAssembly plugin)
    {
        _plugins[module] = Admit(plugin);
        if (_app.Graph.Of(plugin) is { } library)
        {
            AdmitLibraries(_app.Graph.Closure([library]));
        }
        else if (!_app.References.Contains(plugin))
        {
            AdmitLoose(plugin, module);
        }
    }

    private void AdmitLibraries(IEnumerable<Library> libraries)
    {
        foreach (var library in libraries)
        {
            if (_liveLibraries.Add(library))
            {
                AdmitStamped(_app.AssembliesOf(library));
            }
        }
    }

    private void AdmitStamped(IEnumerable<ReferencedAssembly> assemblies)
    {
        foreach (var assembly in assemblies.Where(assembly => assembly.ContractDirectory is not null))
        {
            Admit(assembly);
        }
    }

    private Participant Admit(ReferencedAssembly assembly)
    {
        if (_participants.TryGetValue(assembly.Path, out var known))
        {
            return known;
        }

        var participant = new Participant(assembly, _files);
        _participants[assembly.Path] = participant;
        Use(participant.Uses);
        return participant;
    }

    private void AdmitLoose(ReferencedAssembly assembly, ModuleName module)
    {
        if (_looseFiles.Contains(assembly.Path))
        {
            return;
        }

        _looseFiles.Add(assembly.Path);
        var needs = new LooseNeeds(_app, _files, Admit(assembly));
        foreach (var problem in needs.Problems)
        {
            _findings.Add(Rules.UndefinedSymbol.At(_resolver.PlaceOf(module), $"{assembly.Name}, linked for {module}, {problem}"));
        }

        AdmitLibraries(_app.Graph.Closure(needs.FromApp.Select(_app.Graph.Of).OfType<Library>()));
        foreach (var beside in needs.Beside)
        {
            AdmitLoose(beside, module);
        }
    }

    private void Use(IEnumerable<ModuleName> modules)
    {
        foreach (var module in modules)
        {
            if (_used.Add(module))
            {
                _pending.Enqueue(module);
            }
        }
    }

    private IEnumerable<string> UsersOf(ModuleName module) =>
        _participants.Values.Where(participant => participant.Uses.Contains(module)).Select(participant => participant.Name);

    private void ReportUnlinked(List<ModuleName> needed, ILookup<ModuleName, Participant> declarers)
    {
        foreach (var module in _unlinked.Intersect(needed))
        {
            // A use knows only the name of the contract's assembly, which is in lower case.
            var asDeclared = declarers.FirstOrDefault(group => group.Key == module)?.Key ?? module;
            _findings.Add(MapFindings.NoLink(_app.Project, _resolver.Links, asDeclared, UsersOf(module), declarers.Contains));
        }
    }

    private void ReportDeclaredTwice(ILookup<ModuleName, Participant> declarers)
    {
        foreach (var rivals in declarers.Where(group => group.Count() > 1))
        {
            var place = rivals.Last().Reference.PlaceOf(rivals.Key);
            _findings.Add(ModuleCatalog.DeclaredTwice(rivals.Key, place, rivals.Select(declarer => declarer.Name)));
        }
    }

    private List<LinkedModule> WriteFacades(List<ModuleName> modules, AppFacades facades)
    {
        var linked = new List<LinkedModule>();
        foreach (var module in modules)
        {
            var versions = ContractVersionsOf(module);
            if (versions.Count == 0)
            {
                var cause = $"Nothing in the app declares {module}, which {Wording.List(UsersOf(module))} uses.";
                _findings.Add(Rules.UnknownModule.At(_resolver.PlaceOf(module), $"{cause} Reference the motherboard that declares it."));
                continue;
            }

            _plugins.TryGetValue(module, out var plugin);
            linked.Add(facades.Write(module, versions, plugin));
        }

        return linked;
    }

    /// <summary>Each version that something was compiled against, the declared one first.</summary>
    private List<PackedContract> ContractVersionsOf(ModuleName module)
    {
        var declarerFirst = _participants.Values.OrderByDescending(participant => participant.Stamp.Declares.Contains(module));
        var contracts = declarerFirst.Select(participant => participant.Stamp.ContractOf(module)).OfType<PackedContract>();
        return [.. contracts.GroupBy(contract => contract.Hash).Select(same => same.First())];
    }
}
