using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Showing;

/// <summary>
/// Gives an app's compiler as little of its plugins as its generators and scans need. An app that has neither gets nothing, and so
/// never recompiles for a plugin.
/// </summary>
/// <param name="request">The compile.</param>
/// <param name="directory">The folder of the app's working files.</param>
/// <param name="log">Hears why a step runs or is skipped.</param>
public sealed class PluginShower(ShowRequest request, string directory, CacheLog log)
{
    private const string Global = "global";

    private readonly ShownPlugins _result = new();
    private readonly List<string> _anchorAliases = [];

    private string Folder => Path.GetDirectoryName(ShownPlugins.PathIn(directory))!;

    public ShownPlugins Show()
    {
        var searchers = new Searchers(request, Folder, log);
        var hasGenerator = searchers.HasGenerator();
        var used = UsedPlugins();
        var hasOwnScan = used.Count > 0 && searchers.HasOwnScan();
        var hasScan = hasOwnScan || (used.Count > 0 && searchers.HasScanInPackage());
        var file = new CachedFile("the views of the plugins", ShownPlugins.PathIn(directory), log);
        if (!hasGenerator && !hasScan && request.Docs.Count == 0)
        {
            GeneratedFile.DeleteOthers(Folder, Path.GetFileName(ShownPlugins.PathIn(directory)), []);
            return _result;
        }

        var key = Key($"{hasGenerator}|{hasScan}|{hasOwnScan}");
        if (!file.IsCurrent(key))
        {
            Write(hasGenerator, hasScan ? used : []);
            Bind(hasOwnScan ? used : []);
            file.Store(key, _result.ToString());
        }

        return ShownPlugins.Parse(file.ReadText()!);
    }

    // With direct references, an assembly lists only those that its code uses.
    private List<string> UsedPlugins()
    {
        var modules = request.Project.Uses.Select(item => item.Module).Where(request.Linked.ContainsKey);
        return [.. modules.Select(module => request.Linked[module]).Intersect(request.Hidden.Select(hidden => hidden.Reference.Name))];
    }

    private CacheKey Key(string needs) =>
        new CacheKey()
            .Add("what searches the app's references", $"{needs}|{request.IsWatched}")
            .Add("a property of the app", [request.Project.AssemblyName, request.RootNamespace, .. request.Symbols])
            .Add("a VirtualReference", request.Project.Uses.Select(item => item.Name))
            .Add("the link", request.Linked.Select(link => $"{link.Key}|{link.Value}"))
            .Add("the list of contracts", request.Contracts.Select(contract => contract.ToString()))
            .AddFiles(request.Contracts.Select(contract => contract.Path))
            .AddFiles(request.Hidden.Select(hidden => hidden.CompilePath))
            .AddFiles(request.Visible.Select(assembly => assembly.Path))
            .AddFiles(request.Sources)
            .AddFiles(request.Docs);

    private void Write(bool hasGenerator, List<string> anchored)
    {
        using var hidden = new HiddenTypes(request);
        var selection = new TypeSelection(request, hidden);
        if (hasGenerator)
        {
            selection.AddMarked();
        }

        if (request.Docs.Count > 0)
        {
            selection.AddDocumented();
        }

        selection.AddMentioned();
        _result.Findings.AddRange(selection.Findings);
        _result.Removed.AddRange(selection.UnwantedContracts.Select(contract => contract.FileName));

        var shown = selection.Types.ToLookup(type => type.Module);
        foreach (var assembly in hidden.Assemblies)
        {
            AddAssembly(assembly, [.. shown[assembly]], anchored.Contains(assembly.Assembly.Name.Name), hidden);
        }

        foreach (var contract in hidden.HiddenContracts.Where(contract => shown.Contains(contract)))
        {
            Replace(contract, contract.FileName);
        }

        WriteAnchors();
    }

    private void AddAssembly(ModuleDefinition assembly, List<TypeDefinition> types, bool isAnchored, HiddenTypes hidden)
    {
        var reference = request.Hidden.First(candidate => candidate.CompilePath == assembly.FileName).Reference;
        if (request.IsWatched && reference.Project is { } project)
        {
            AddForWatch(assembly, reference, project, isShown: types.Count > 0, hidden);
            return;
        }

        if (types.Count == 0 && !isAnchored)
        {
            return;
        }

        var path = Path.Combine(Folder, reference.Name + ".dll");
        try
        {
            GeneratedFile.Write(path, PluginView.Create(assembly, types, isAnchored, hidden));
        }
        catch (ResolutionException missing)
        {
            var cause = $"Source generators in {request.Project.Name} cannot see {reference.Name}, which needs {missing.Member.FullName}.";
            var remedy = "Reference the package that has this type.";
            _result.Findings.Add(Rules.HiddenFromAppGenerator.At(request.Project.Place, $"{cause} {remedy}"));
            return;
        }

        List<string> aliases = types.Count > 0 ? [Global] : [];
        if (isAnchored)
        {
            _anchorAliases.Add($"ioclink_plugin{_anchorAliases.Count}");
            aliases.Add(_anchorAliases[_anchorAliases.Count - 1]);
        }

        _result.Added.Add(new ShownReference(path, string.Join(",", aliases)));
    }

    // Hot reload needs a reference to the project itself, and a compile cannot have both that and its view. One that is not shown
    // gets an alias in Watch.targets, which is enough for the compiler to list it.
    private void AddForWatch(ModuleDefinition assembly, ReferencedAssembly reference, string project, bool isShown, HiddenTypes hidden)
    {
        if (!isShown)
        {
            return;
        }

        _result.WholeProjects.Add(project);
        _result.Added.Add(new ShownReference(reference.Path, Global));
        foreach (var contract in hidden.Contracts.Where(hidden.IsLinked))
        {
            if (request.Linked[HiddenTypes.ModuleOf(contract)] == reference.Name)
            {
                var path = Path.Combine(Folder, Path.GetFileName(contract.FileName));
                GeneratedFile.Write(path, Facade.Create([File.ReadAllBytes(contract.FileName)], assembly.Assembly.Name));
                Replace(contract, path);
            }
        }
    }

    private void Replace(ModuleDefinition contract, string path)
    {
        if (_result.Removed.Contains(contract.FileName))
        {
            return;
        }

        _result.Removed.Add(contract.FileName);
        _result.Added.Add(new ShownReference(path, Global));
    }

    // The compiler lists an assembly among the app's references once some code names one of its types.
    private void WriteAnchors()
    {
        if (_anchorAliases.Count == 0)
        {
            return;
        }

        var types = _anchorAliases.Select(alias => $"typeof({alias}::{Stamp.TypeNamespace}.{Stamp.TypeName})");
        var source = $$"""
            // <auto-generated/>
            #pragma warning disable
            {{string.Join("\n", _anchorAliases.Select(alias => $"extern alias {alias};"))}}
            namespace {{Stamp.TypeNamespace}}
            {
                [global::System.Runtime.CompilerServices.CompilerGenerated, global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
                internal static class ReferencedPlugins
                {
                    private static object[] NeverCalled() => new object[] { {{string.Join(", ", types)}} };
                }
            }
            """;
        var path = Path.Combine(Folder, "ReferencedPlugins.g.cs");
        GeneratedFile.Write(path, source);
        _result.Sources.Add(path);
    }

    private void Bind(List<string> scanned)
    {
        var shown = _result.Added.Where(reference => reference.Aliases.StartsWith(Global, StringComparison.Ordinal));
        var names = scanned.Union(shown.Select(reference => Path.GetFileNameWithoutExtension(reference.Path))).ToList();
        foreach (var link in request.Linked.Where(link => names.Contains(link.Value)))
        {
            _result.Bound[link.Key] = link.Value;
        }
    }
}
