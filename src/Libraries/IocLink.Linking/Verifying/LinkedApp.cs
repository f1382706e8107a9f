using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Verifying;

/// <summary>Assemblies compiled against one version of a contract, which the linked plugin was not checked against.</summary>
public sealed record UnprovenLink(PackedContract Contract, Participant Plugin, IReadOnlyList<Participant> Users, bool IsCurrentContract);

/// <summary>A compiled app with its plugins, opened for the checks that need all of them at once.</summary>
public sealed class LinkedApp : IDisposable
{
    private readonly AssemblyFiles _files;
    private readonly Dictionary<ModuleName, Participant> _plugins = [];
    private readonly Participant _app;

    /// <param name="link">What linking decided.</param>
    /// <param name="appAssembly">The app's own assembly.</param>
    /// <param name="references">Everything else that it runs with, facades included.</param>
    public LinkedApp(LinkResult link, string appAssembly, IEnumerable<string> references)
    {
        _files = new AssemblyFiles(references.Append(appAssembly));
        var byPath = link.Participants.Append(appAssembly).ToDictionary(path => path, Open);
        Participants = [.. byPath.Values];
        _app = byPath[appAssembly];
        foreach (var module in link.Modules)
        {
            _plugins[module.Module] = module.PluginPath.Length > 0 ? byPath[module.PluginPath] : _app;
        }
    }

    public IReadOnlyList<Participant> Participants { get; }

    /// <summary>The findings that metadata alone can give.</summary>
    public List<Finding> Inspect(Func<ModuleName, Place> placeOfLink) =>
        [
            .. SkippedOverrides.Find(Participants, _plugins, placeOfLink),
            .. MixedImplementations.Find(Participants, _plugins, placeOfLink),
            .. CheckOwnInitMarker(placeOfLink),
        ];

    /// <summary>The links that still need the checker. A solution built from source has none.</summary>
    public IEnumerable<UnprovenLink> UnprovenLinks()
    {
        var users = Participants.ByModule(user => user.Uses.Union(user.Stamp.Contracts.Select(contract => contract.Module)));
        return _plugins.Keys.SelectMany(module => UnprovenLinks(module, [.. users[module]]));
    }

    public void Dispose() => _files.Dispose();

    private Participant Open(string path) => new(new ReferencedAssembly(path), _files);

    private IEnumerable<UnprovenLink> UnprovenLinks(ModuleName module, List<Participant> users)
    {
        var plugin = _plugins[module];
        var provenHash = plugin.Stamp.IsChecked ? plugin.Stamp.ContractOf(module)?.Hash : null;
        var current = users.Find(user => user.Stamp.Declares.Contains(module))?.Stamp.ContractOf(module);

        // An assembly built without the SDK does not say which version it saw.
        PackedContract? SeenBy(Participant user) => user.Stamp.ContractOf(module) ?? current;

        foreach (var sameVersion in users.Where(user => user != plugin).GroupBy(user => SeenBy(user)?.Hash))
        {
            if (SeenBy(sameVersion.First()) is { } contract && contract.Hash != provenHash)
            {
                yield return new UnprovenLink(contract, plugin, [.. sameVersion], contract.Hash == current?.Hash);
            }
        }
    }

    // The facade for a module that the app implements was written before the app was compiled, for the framework's marker.
    private IEnumerable<Finding> CheckOwnInitMarker(Func<ModuleName, Place> placeOfLink)
    {
        if (InitMarker.In(_app.Metadata) is null)
        {
            yield break;
        }

        foreach (var module in _app.Stamp.Implements)
        {
            if (_app.Stamp.ContractOf(module) is { } contract && InitMarker.In(AssemblyImage.Read(contract.Unpack())) is not null)
            {
                yield return Rules.UndefinedSymbol.At(
                    placeOfLink(module),
                    $"{_app.Name} implements {module} with a copy of IsExternalInit, so its init accessors would not bind. "
                        + "Leave that type out of this project; its framework has one."
                );
            }
        }
    }
}
