using IocLink.Core.Diagnostics;
using IocLink.Linking.Mapping;
using IocLink.Linking.Metadata;
using IocLink.Linking.Packing;

namespace IocLink.Linking.Apps;

/// <summary>A library without the SDK that names a module's types, and so was compiled against a package's default plugin.</summary>
internal sealed record DefaultBinding(ReferencedAssembly Library, Link Default)
{
    public static IEnumerable<DefaultBinding> Of(ReferencedAssembly library, App app, AssemblyFiles files)
    {
        var defaults = app.Map.Where(PackageTargets.IsPackagedDefault).ToList();
        if (defaults.Count == 0 || files.TryOpen(library.Path) is not { } assembly)
        {
            return [];
        }

        var referenced = assembly.MainModule.AssemblyReferences.Select(reference => reference.Name).ToList();
        return defaults.Where(link => referenced.Contains(PluginOf(link))).Select(link => new DefaultBinding(library, link));
    }

    /// <summary>Null if the app runs that plugin, or an assembly of the same name.</summary>
    public Finding? Check(PluginResolver resolver, IEnumerable<ReferencedAssembly> shipped)
    {
        var plugin = PluginOf(Default);
        if (shipped.Any(assembly => assembly.Name == plugin))
        {
            return null;
        }

        return Rules.BoundToDefault.At(
            resolver.PlaceOf(Default.Module),
            $"{Library.Name} was compiled against {plugin}, the default plugin of {Default.Module}, but another plugin replaces that one. "
                + $"Keep the default, or build {Library.Name} with the IocLink SDK and a VirtualReference to {Default.Module}."
        );
    }

    private static string PluginOf(Link link) => Path.GetFileNameWithoutExtension(link.Path);
}
