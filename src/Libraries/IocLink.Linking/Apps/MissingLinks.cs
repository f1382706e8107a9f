using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Linking.Apps;

/// <summary>Explains a used module that the map does not mention.</summary>
internal static class MissingLinks
{
    public static Finding Report(App app, ModuleName module, IEnumerable<string> libraries, Func<ModuleName, bool> isDeclared)
    {
        var ownUse = app.Project.Uses.FirstOrDefault(item => item.Module == module);
        var users = (ownUse is null ? libraries : libraries.Append(app.Project.Name)).OrderBy(name => name, StringComparer.Ordinal);
        var problem = $"{module} has no link in {app.Project.Name}, but is used by {Wording.List(users)}.";

        var strays = app.Links.Where(link => !isDeclared(link.Module)).ToList();
        if (Wording.Nearest(module.Text, strays.Select(link => link.Item.Name)) is { } misspelt)
        {
            return Rules.NoLink.At(
                strays.First(link => link.Item.Name == misspelt).Locate(),
                $"{problem} This link names '{misspelt}', which nothing declares. Did you mean {module}?"
            );
        }

        var map = app.Links.Count > 0 ? app.Links[0].Item.File : null;
        return Rules.NoLink.At(
            ownUse?.Locate() ?? new Place(app.Project.File, 1, 1),
            $"{problem} Add this line to {map ?? "an ItemGroup in Directory.Build.props"}: <VirtualLink Include=\"{module}\" To=\"path/to/Plugin.csproj\" />"
        );
    }
}
