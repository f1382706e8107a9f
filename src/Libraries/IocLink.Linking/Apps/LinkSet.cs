using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Mapping;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Apps;

/// <summary>
/// All that goes into an app. It starts from what the app references itself, and pulls in a plugin for each module that is
/// used, then for each module that those plugins use.
/// </summary>
internal sealed class LinkSet
{
    private readonly App _app;
    private readonly AssemblyFiles _files;
    private readonly PluginResolver _resolver;
    private readonly Queue<ModuleName> _pending = new();
    private readonly Dictionary<string, Participant> _participants = new(PathComparer.Instance);

    // The link that is being followed. Null while the app's own references are taken in.
    private Arrival? _arrival;

    public LinkSet(App app, AssemblyFiles files, PluginResolver resolver)
    {
        _app = app;
        _files = files;
        _resolver = resolver;
        Chain = new UseChain(app, BroughtBy);
        ReachAllPlugins();
    }

    public HashSet<Library> Libraries { get; } = [];

    /// <summary>Linked DLLs and their dependencies, which no project or package brings.</summary>
    public List<ReferencedAssembly> LooseFiles { get; } = [];

    public IEnumerable<ReferencedAssembly> Assemblies =>
        _app.LooseReferences.Concat(Libraries.SelectMany(_app.AssembliesOf)).Concat(LooseFiles);

    public IReadOnlyCollection<Participant> Participants => _participants.Values;

    public HashSet<ModuleName> Used { get; } = [];

    /// <summary>The plugin of each used module, apart from those that the app implements or cannot link.</summary>
    public Dictionary<ModuleName, Participant> Plugins { get; } = [];

    /// <summary>The used modules for which nothing names a plugin.</summary>
    public List<ModuleName> Unlinked { get; } = [];

    /// <summary>For each assembly that the app has only through a link, that link.</summary>
    public Dictionary<ReferencedAssembly, Arrival> BroughtBy { get; } = [];

    public List<DefaultBinding> DefaultBindings { get; } = [];

    public UseChain Chain { get; }

    public List<Finding> Findings { get; } = [];

    public IEnumerable<string> UsersOf(ModuleName module) =>
        Participants.Where(participant => participant.Uses.Contains(module)).Select(participant => participant.Name);

    private void ReachAllPlugins()
    {
        Use(_app.Project.Uses.Select(item => item.Module), user: null);
        AdmitAll(_app.LooseReferences);
        AdmitLibraries(_app.VisibleLibraries);
        while (_pending.Count > 0)
        {
            try
            {
                LinkModule(_pending.Dequeue());
            }
            catch (FindingException failure)
            {
                Findings.Add(failure.Finding);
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
                Findings.Add(MapFindings.LinkedTwice(module, ambiguous.Links));
                break;
            case PluginChoice.None:
                Unlinked.Add(module);
                break;
        }
    }

    private void AdmitPlugin(ModuleName module, ReferencedAssembly plugin)
    {
        _arrival = new Arrival(module, plugin);
        Plugins[module] = Admit(plugin);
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
            if (Libraries.Add(library))
            {
                AdmitAll(_app.AssembliesOf(library));
            }
        }
    }

    private void AdmitAll(IEnumerable<ReferencedAssembly> assemblies)
    {
        foreach (var assembly in assemblies)
        {
            NoteArrival(assembly);
            if (assembly.ContractDirectory is not null)
            {
                Admit(assembly);
                continue;
            }

            var bindings = DefaultBinding.Of(assembly, _app, _files).ToList();
            DefaultBindings.AddRange(bindings);
            Use(bindings.Select(binding => binding.Default.Module), user: null);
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
        Use(participant.Uses, participant);
        return participant;
    }

    private void AdmitLoose(ReferencedAssembly assembly, ModuleName module)
    {
        if (LooseFiles.Exists(known => known.Path == assembly.Path))
        {
            return;
        }

        LooseFiles.Add(assembly);
        NoteArrival(assembly);
        var needs = new LooseNeeds(_app, _files, Admit(assembly));
        foreach (var problem in needs.Problems)
        {
            Findings.Add(Rules.UndefinedSymbol.At(_resolver.PlaceOf(module), $"{assembly.Name}, linked for {module}, {problem}"));
        }

        AdmitLibraries(_app.Graph.Closure(needs.FromApp.Select(_app.Graph.Of).OfType<Library>()));
        foreach (var beside in needs.Beside)
        {
            AdmitLoose(beside, module);
        }
    }

    private void NoteArrival(ReferencedAssembly assembly)
    {
        if (_arrival is not null)
        {
            BroughtBy[assembly] = _arrival;
        }
    }

    private void Use(IEnumerable<ModuleName> modules, Participant? user)
    {
        foreach (var module in modules)
        {
            if (Used.Add(module))
            {
                _pending.Enqueue(module);
                Chain.NoteFirstUse(module, user);
            }
        }
    }
}
