using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Linking.Using;

namespace IocLink.Linking.Apps;

/// <summary>
/// Starts from what the app references itself, and pulls in a plugin for each module that is used, then for each
/// module that those plugins use. A map entry that is never reached is never looked at.
/// </summary>
public sealed class Linker
{
    private readonly App _app;
    private readonly AssemblyFiles _files;
    private readonly PluginChooser _chooser;
    private readonly ILookup<Library?, ReferencedAssembly> _assembliesByLibrary;
    private readonly HashSet<Library> _visible;
    private readonly HashSet<Library> _live = [];
    private readonly Dictionary<string, Participant> _participants = new(PathComparer.Instance);
    private readonly Dictionary<ModuleName, Participant> _plugins = [];
    private readonly List<string> _looseFiles = [];
    private readonly Queue<ModuleName> _pending = new();
    private readonly HashSet<ModuleName> _used = [];
    private readonly List<Finding> _findings = [];

    private Linker(App app, AssemblyFiles files)
    {
        (_app, _files) = (app, files);
        _assembliesByLibrary = app.References.ToLookup(app.Graph.Of);
        _visible = app.VisibleLibraries();
        _chooser = new PluginChooser(app, files, _assembliesByLibrary, _visible);
    }

    /// <summary>Links the app, and writes its facades unless there are errors.</summary>
    public static LinkResult Link(App app, string facadeDirectory)
    {
        using var files = new AssemblyFiles(app.References.Select(reference => reference.Path));
        return new Linker(app, files).Run(facadeDirectory);
    }

    private LinkResult Run(string facadeDirectory)
    {
        Use(_app.Project.Uses.Select(item => item.Module));
        Admit(_assembliesByLibrary[null]);
        Admit(_visible);
        var unlinked = new List<ModuleName>();
        while (_pending.Count > 0)
        {
            var module = _pending.Dequeue();
            if (!_app.Project.Implementing(module) && !TryLink(module))
            {
                unlinked.Add(module);
            }
        }

        var declarers = _participants
            .Values.SelectMany(participant => participant.Stamp.Declares, (participant, module) => new { participant, module })
            .ToLookup(pair => pair.module, pair => pair.participant);

        // A VirtualReference of the app that nothing declares is reported by its compile, as a misspelling.
        var declared = _used.Where(module => declarers.Contains(module) || UsersOf(module).Any()).ToList();
        _findings.AddRange(
            unlinked
                .Intersect(declared)
                .Select(module =>
                    MissingLinks.Report(
                        _app,
                        declarers.FirstOrDefault(group => group.Key == module)?.Key ?? module,
                        UsersOf(module),
                        declarers.Contains
                    )
                )
        );
        _findings.AddRange(
            declarers
                .Where(group => group.Skip(1).Any())
                .Select(group =>
                    ModuleCatalog.DeclaredTwice(
                        group.Key,
                        group.Last().Reference.PlaceOf(group.Key),
                        group.Select(declarer => declarer.Name)
                    )
                )
        );
        _findings.AddRange(Boundaries.Check(_app, [.. _participants.Values], _plugins));

        var modules = _findings.Any(finding => finding.IsError)
            ? []
            : declared.Select(module => WriteFacade(module, facadeDirectory)).OfType<LinkedModule>().ToList();
        GeneratedFile.DeleteOthers(facadeDirectory, "*.dll", modules.Select(module => module.Facade));
        return new LinkResult
        {
            Modules = modules,
            Participants = [.. _participants.Keys],
            LooseFiles = _looseFiles,
            Hidden = LinkResult.Names(_app.Graph.Libraries.Except(_visible)),
            Unused = LinkResult.Names(_app.Graph.Libraries.Except(_live)),
            Findings = _findings,
        };
    }

    /// <summary>False if the map has no entry for the module.</summary>
    private bool TryLink(ModuleName module)
    {
        try
        {
            if (_chooser.Choose(module) is not { } plugin)
            {
                return false;
            }

            _plugins[module] = Admit(plugin);
            if (_app.Graph.Of(plugin) is { } library)
            {
                Admit(_app.Graph.Closure([library]));
            }
            else if (!_app.References.Contains(plugin))
            {
                AdmitLoose(plugin, module);
            }
        }
        catch (FindingException failure)
        {
            _findings.Add(failure.Finding);
        }

        return true;
    }

    private void Admit(IEnumerable<Library> libraries) =>
        Admit(libraries.Where(_live.Add).SelectMany(library => _assembliesByLibrary[library]));

    private void Admit(IEnumerable<ReferencedAssembly> assemblies)
    {
        foreach (var assembly in assemblies.Where(assembly => assembly.ContractDirectory is not null))
        {
            Admit(assembly);
        }
    }

    private Participant Admit(ReferencedAssembly assembly)
    {
        if (!_participants.TryGetValue(assembly.Path, out var participant))
        {
            participant = _participants[assembly.Path] = new Participant(assembly, _files);
            Use(participant.Uses);
        }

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
        _findings.AddRange(
            needs.Problems.Select(problem =>
                Rules.UndefinedSymbol.At(_chooser.PlaceOf(module), $"{assembly.Name}, linked for {module}, {problem}")
            )
        );
        Admit(_app.Graph.Closure(needs.FromApp.Select(_app.Graph.Of).OfType<Library>()));
        needs.Beside.ForEach(beside => AdmitLoose(beside, module));
    }

    private void Use(IEnumerable<ModuleName> modules)
    {
        foreach (var module in modules.Where(_used.Add))
        {
            _pending.Enqueue(module);
        }
    }

    private IEnumerable<string> UsersOf(ModuleName module) =>
        _participants.Values.Where(participant => participant.Uses.Contains(module)).Select(participant => participant.Name);

    private LinkedModule? WriteFacade(ModuleName module, string directory)
    {
        var versions = _participants
            .Values.OrderByDescending(participant => participant.Stamp.Declares.Contains(module))
            .Select(participant => participant.Stamp.ContractOf(module))
            .OfType<PackedContract>()
            .GroupBy(contract => contract.Hash)
            .Select(same => same.First())
            .ToList();
        if (versions.Count == 0)
        {
            _findings.Add(
                Rules.UnknownModule.At(
                    _chooser.PlaceOf(module),
                    $"Nothing in the app declares {module}, which {Wording.List(UsersOf(module))} uses. Reference the motherboard that declares it."
                )
            );
            return null;
        }

        var path = Path.Combine(directory, module.AssemblyName + ".dll");
        var (target, markerHome) = _plugins.TryGetValue(module, out var plugin)
            ? (plugin.Metadata.Assembly.Name, InitMarker.HomeFor(plugin.Metadata))
            : (Facade.AnyVersionOf(_app.Project.AssemblyName), InitMarker.FrameworkHome);

        // Most edits of a plugin leave all of this as it is, and then the build is spared the JIT of Cecil's writer.
        var key = string.Join(
            "\n",
            [target.FullName, markerHome?.FullName, .. versions.Select(contract => contract.Hash), .. plugin?.TypeNames ?? []]
        );
        GeneratedFile.Ensure(path, key, () =>
            Facade.Create(versions.Select(contract => contract.Unpack()), target, plugin is null ? null : plugin.Defines, markerHome)
        );
        return new LinkedModule(module, path, target.Name, plugin?.Reference.Path ?? "");
    }
}
