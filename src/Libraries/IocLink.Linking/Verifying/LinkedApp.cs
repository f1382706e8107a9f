using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;

namespace IocLink.Linking.Verifying;

/// <summary>Assemblies compiled against one version of a contract, which the linked plugin was not checked against.</summary>
public sealed record UnprovenLink(PackedContract Contract, Participant Plugin, IReadOnlyList<Participant> Users, bool IsCurrentContract)
{
    /// <summary>Whether the plugin did pass, and only the code that generators wrote into these users is left to look at.</summary>
    public bool IsOnlyForGenerators { get; init; }
}

/// <summary>A compiled app with its plugins, opened for the checks that need all of them at once.</summary>
public sealed class LinkedApp : IDisposable
{
    private readonly LinkResult _link;
    private readonly AssemblyFiles _files;
    private readonly Dictionary<ModuleName, Participant> _plugins = [];
    private readonly Participant _app;

    /// <param name="link">What linking decided.</param>
    /// <param name="appAssembly">The app's own assembly.</param>
    /// <param name="references">Everything else that it runs with, facades included.</param>
    public LinkedApp(LinkResult link, string appAssembly, IEnumerable<string> references)
    {
        _link = link;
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
            .. ExpressionTreeMembers.Find(Participants, placeOfLink),
            .. MixedImplementations.Find(Participants, _plugins, placeOfLink),
            .. CheckOwnInitMarker(placeOfLink),
            .. TypeLoops.Find(Participants, _plugins, placeOfLink),
            .. DirectBindings.Check(_link, _app, _plugins, _files),
            .. UnlinkedFakes.Find(_link, _app, Participants, _plugins),
            .. CheckApis(placeOfLink),
        ];

    /// <summary>The links that still need the checker. Most solutions that are built from source have none.</summary>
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
        var provenHash = plugin.Stamp.IsFullyChecked ? plugin.Stamp.ContractOf(module)?.Hash : null;
        var current = users.Find(user => user.Stamp.Declares.Contains(module))?.Stamp.ContractOf(module);

        // An assembly built without the SDK does not say which version it saw.
        PackedContract? SeenBy(Participant user) => user.Stamp.ContractOf(module) ?? current;

        foreach (var sameVersion in users.Where(user => user != plugin).GroupBy(user => SeenBy(user)?.Hash))
        {
            if (SeenBy(sameVersion.First()) is not { } contract)
            {
                continue;
            }

            var link = new UnprovenLink(contract, plugin, [.. sameVersion], contract.Hash == current?.Hash);
            if (contract.Hash != provenHash)
            {
                yield return link;
                continue;
            }

            var readers = sameVersion.Where(user => HasUnseenGeneratedCode(user, module, plugin)).ToList();
            if (readers.Count > 0)
            {
                yield return link with
                {
                    Users = readers,
                    IsOnlyForGenerators = true,
                };
            }
        }
    }

    private static bool HasUnseenGeneratedCode(Participant user, ModuleName module, Participant plugin)
    {
        var wasSeenByPlugin = user.Stamp.Declares.Contains(module) || plugin.References(user.Name);
        return !wasSeenByPlugin && user.TakesTypesFrom(module) && GeneratedReaders.MayBeIn(user);
    }

    // Two projects are compiled together. Any other pair may have been built at different times.
    private IEnumerable<Finding> CheckApis(Func<ModuleName, Place> placeOfLink)
    {
        var motherboards = Participants.Where(participant => participant.Stamp.Declares.Count > 0).Select(board => board.Reference.Path);
        var prebuiltMotherboards = motherboards.Except(_link.Projects.Keys).ToList();
        foreach (var user in Participants.Where(participant => participant != _app))
        {
            var isPrebuilt = !_link.Projects.ContainsKey(user.Reference.Path);
            var providers = isPrebuilt ? prebuiltMotherboards.Concat(_link.Projects.Keys) : prebuiltMotherboards;
            foreach (var provider in providers.Where(provider => user.References(Path.GetFileNameWithoutExtension(provider))))
            {
                var api = _files.Open(provider);
                var remedy = $"Rebuild {user.Name} against this {api.Name.Name}, or use versions that fit each other.";
                foreach (var problem in new ChangedApi(user.Metadata, api.MainModule).Problems())
                {
                    yield return Rules.UndefinedSymbol.At(PlaceOf(user, placeOfLink), $"{user.Name} {problem} {remedy}");
                }
            }
        }
    }

    private Place PlaceOf(Participant participant, Func<ModuleName, Place> placeOfLink)
    {
        var module = _plugins.Keys.FirstOrDefault(module => _plugins[module] == participant);
        return module is null ? new Place(_link.AppProject, 1, 1) : placeOfLink(module);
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
