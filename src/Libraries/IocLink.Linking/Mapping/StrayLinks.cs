using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;

namespace IocLink.Linking.Mapping;

/// <summary>
/// Finds links for modules that nobody declares. One map may serve several apps, so a name that this app does not know proves
/// nothing: the link's own plugin must not know it either, or it must be close to a module that lacks a link.
/// </summary>
/// <param name="app">The project that links.</param>
/// <param name="resolver">Its choices.</param>
/// <param name="follower">Finds what a link's target implements.</param>
/// <param name="used">The modules that the app uses.</param>
internal sealed class StrayLinks(App app, PluginResolver resolver, LinkFollower follower, ICollection<ModuleName> used)
{
    public IEnumerable<Finding> Find()
    {
        var undeclared = app.Map.Where(link => !app.DeclaredModules.Contains(link.Module) && !app.Unreached.Contains(link.Module));
        return undeclared.Select(Check).OfType<Finding>();
    }

    private static ModuleName? NearestTo(Link link, IEnumerable<ModuleName> candidates) =>
        Wording.Nearest(link.Item.Name, candidates.Select(module => module.Text)) is { } name ? new ModuleName(name) : null;

    private Finding? Check(Link link)
    {
        var implemented = follower.ModulesOfTarget(link);
        if (implemented.Contains(link.Module) || used.Contains(link.Module))
        {
            return null;
        }

        var isCertain = implemented.Count > 0 || !link.Module.IsValid;
        var meant = NearestTo(link, implemented) ?? NearestTo(link, app.DeclaredModules.Where(module => isCertain || LacksLink(module)));
        if (!isCertain && meant is null)
        {
            return null;
        }

        if (meant is null && implemented.Count == 1)
        {
            meant = implemented[0];
        }

        return Report(link, meant, isCertain);
    }

    private bool LacksLink(ModuleName module) =>
        resolver.Resolve(module) is PluginChoice.None or PluginChoice.Mapped { Link.IsDefault: true };

    private Finding Report(Link link, ModuleName? meant, bool isCertain)
    {
        var problem = $"This link names '{link.Item.Name}', which nothing declares, so it has no effect.";
        if (meant is null)
        {
            return Rules.StrayLink.At(link.Locate(), $"{problem} Correct the name, or remove the link.");
        }

        if (!used.Contains(meant) || resolver.Resolve(meant) is not PluginChoice.Mapped { Link: { IsDefault: true } winner })
        {
            return Rules.StrayLink.At(link.Locate(), $"{problem} Did you mean {meant}?");
        }

        var finding = Rules.StrayLink.At(
            link.Locate(),
            $"{problem} {app.Project.Name} gets the default, {winner.Target}. Did you mean {meant}?"
        );
        var runsWrongPlugin = isCertain && !link.HasTargetOf(winner);
        return runsWrongPlugin ? finding.AsError() : finding;
    }
}
