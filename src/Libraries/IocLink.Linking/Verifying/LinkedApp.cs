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
    private readonly Dictionary<ModuleName, Participant> _plugins;
    private readonly Participant _app;

    /// <param name="link">What linking decided.</param>
    /// <param name="appAssembly">The app's own assembly.</param>
    /// <param name="references">Everything else that it runs with, facades included.</param>
    public LinkedApp(LinkResult link, string appAssembly, IEnumerable<string> references)
    {
        _files = new AssemblyFiles(references.Append(appAssembly));
        var participants = link
            .Participants.Append(appAssembly)
            .ToDictionary(path => path, path => new Participant(new ReferencedAssembly(path), _files));
        (Participants, _app) = ([.. participants.Values], participants[appAssembly]);
        _plugins = link.Modules.ToDictionary(
            module => module.Module,
            module => participants[module.PluginPath.Length > 0 ? module.PluginPath : appAssembly]
        );
    }

    public IReadOnlyList<Participant> Participants { get; }

    /// <summary>The findings that metadata alone can give.</summary>
    public IEnumerable<Finding> Inspect(Func<ModuleName, Place> placeOfLink) =>
        SkippedOverrides
            .Find(Participants, _plugins, placeOfLink)
            .Concat(MixedImplementations.Find(Participants, _plugins, placeOfLink))
            .Concat(OwnInitMarker(placeOfLink));

    /// <summary>The links that still need the checker. A solution built from source has none.</summary>
    public IEnumerable<UnprovenLink> UnprovenLinks()
    {
        var usersByModule = Participants
            .SelectMany(
                user => user.Uses.Union(user.Stamp.Contracts.Select(contract => contract.Module)),
                (user, module) => new { user, module }
            )
            .ToLookup(pair => pair.module, pair => pair.user);
        foreach (var link in _plugins)
        {
            var (module, plugin) = (link.Key, link.Value);
            var users = usersByModule[module].ToList();
            var current = users.FirstOrDefault(user => user.Stamp.Declares.Contains(module))?.Stamp.ContractOf(module);
            var proven = plugin.Stamp.IsChecked ? plugin.Stamp.ContractOf(module)?.Hash : null;
            foreach (var version in users.Where(user => user != plugin).GroupBy(user => (user.Stamp.ContractOf(module) ?? current)?.Hash))
            {
                if (version.Key != proven && (version.First().Stamp.ContractOf(module) ?? current) is { } contract)
                {
                    yield return new UnprovenLink(contract, plugin, [.. version], contract.Hash == current?.Hash);
                }
            }
        }
    }

    public void Dispose() => _files.Dispose();

    // The facade for a module that the app implements was written before the app was compiled, for the framework's marker.
    private IEnumerable<Finding> OwnInitMarker(Func<ModuleName, Place> placeOfLink) =>
        from module in _app.Stamp.Implements
        where
            InitMarker.In(_app.Metadata) is not null
            && _app.Stamp.ContractOf(module) is { } contract
            && InitMarker.In(AssemblyImage.Read(contract.Unpack())) is not null
        select Rules.UndefinedSymbol.At(
            placeOfLink(module),
            $"{_app.Name} implements {module} with a copy of IsExternalInit, so its init accessors would not bind. Leave that type out of this project; its framework has one."
        );
}
