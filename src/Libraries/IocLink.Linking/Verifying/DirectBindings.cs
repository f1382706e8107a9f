using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
using IocLink.Linking.Metadata;
using Mono.Cecil;

namespace IocLink.Linking.Verifying;

/// <summary>Code that is compiled with a plugin in sight binds to the plugin's types, and no link can change that.</summary>
public static class DirectBindings
{
    /// <summary>A type of the module's that an assembly takes straight from a plugin, or null if there is none.</summary>
    /// <remarks>A type that the linked plugin takes from that one too is the module's own.</remarks>
    public static string? FirstBoundType(ModuleDefinition user, Participant plugin, ModuleName module, Participant? linked = null)
    {
        if (user.AssemblyReferences.All(reference => reference.Name != plugin.Name))
        {
            return null;
        }

        var declared = plugin.DeclaredTypesOf(module);
        var taken = user.GetTypeReferences()
            .Where(type => type.Scope.Name == plugin.Name && linked?.Forwards(type.FullName, plugin.Name) != true);
        return taken.Select(type => type.FullName).FirstOrDefault(declared.Contains);
    }

    internal static IEnumerable<Finding> Check(
        LinkResult link,
        Participant app,
        Dictionary<ModuleName, Participant> plugins,
        AssemblyFiles files
    )
    {
        foreach (var reference in link.DirectReferences.Where(reference => reference.Winner.Length > 0))
        {
            var isApp = reference.User.Length == 0;
            var user = isApp ? app.Metadata : files.TryOpen(reference.User)?.MainModule;
            var plugin = new Participant(reference.Plugin, files);
            plugins.TryGetValue(reference.Module, out var linked);
            if (user is null || FirstBoundType(user, plugin, reference.Module, linked) is not { } type)
            {
                continue;
            }

            var name = user.Assembly.Name.Name;
            var finding = Rules.BypassedLink.At(
                reference.Plugin.PlaceOfReferenceIn(reference.UserProject),
                $"{name} references the plugin {plugin.Name} and uses its {type}, so it runs {plugin.Name} although {app.Name} "
                    + $"links {reference.Module} to {reference.Winner}. Remove the reference. Give {name} a reference to the motherboard "
                    + $"and <VirtualReference Include=\"{reference.Module}\" /> instead."
            );

            yield return reference.MayBeMeant ? finding.AsWarning() : finding;
        }
    }
}
