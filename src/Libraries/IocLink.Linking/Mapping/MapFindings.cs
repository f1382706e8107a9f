using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;

namespace IocLink.Linking.Mapping;

/// <summary>Explains a used module for which the map has no link, or several.</summary>
internal static class MapFindings
{
    public static Finding LinkedTwice(ModuleName module, IReadOnlyList<Link> links)
    {
        var places = Wording.List(links.Select(link => $"{link.Target} at {link.Locate()}"));
        return Rules.LinkedTwice.At(
            links[1].Locate(),
            $"{module} has {links.Count} links: {places}. "
                + $"Remove one, give them exclusive Conditions, or override the first with <VirtualLink Update=\"{module}\" To=\"...\" />."
        );
    }

    /// <param name="app">The project that links.</param>
    /// <param name="map">Its links.</param>
    /// <param name="module">The module that has none.</param>
    /// <param name="libraries">The names of the other assemblies that use it.</param>
    /// <param name="chain">The way from the app to the module.</param>
    /// <param name="isDeclared">Whether anything in the app declares a module.</param>
    public static Finding NoLink(
        ProjectModules app,
        IReadOnlyList<Link> map,
        ModuleName module,
        IEnumerable<string> libraries,
        string chain,
        Func<ModuleName, bool> isDeclared
    )
    {
        var ownUse = app.Uses.FirstOrDefault(item => item.Module == module);
        var users = ownUse is null ? libraries : libraries.Append(app.Name);
        var problem = $"{module} has no link in {app.Name}, but is used by {Wording.List(users.InOrdinalOrder())} ({chain}).";

        var strays = map.Where(link => !isDeclared(link.Module)).ToList();
        if (MisspellingOf(module, strays.ConvertAll(link => link.Item.Name)) is { } misspelt)
        {
            var place = strays.First(link => link.Item.Name == misspelt).Locate();
            return Rules.NoLink.At(place, $"{problem} This link names '{misspelt}', which nothing declares. Did you mean {module}?");
        }

        var usePlace = ownUse?.Locate() ?? app.Place;
        if (UnseenLinks.Explain(app.File, module, map) is { } explanation)
        {
            return Rules.NoLink.At(usePlace, $"{problem} {explanation}");
        }

        var mapFile = map.Count > 0 ? map[0].Item.File : "an ItemGroup in Directory.Build.props";
        return Rules.NoLink.At(
            usePlace,
            $"{problem} Add this line to {mapFile}: <VirtualLink Include=\"{module}\" To=\"path/to/Plugin.csproj\" />"
        );
    }

    // A longer name is allowed more slips, so @taxes is near @tax only when seen from its own side.
    private static string? MisspellingOf(ModuleName module, List<string> names) =>
        Wording.Nearest(module.Text, names) ?? names.Find(name => Wording.Nearest(name, [module.Text]) is not null);
}
