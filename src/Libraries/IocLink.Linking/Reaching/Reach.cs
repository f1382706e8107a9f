using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Mapping;

namespace IocLink.Linking.Reaching;

/// <summary>
/// Finds, before restore, the links that an app cannot reach. The linker knows exactly, but only once the plugins are restored
/// and built, and by then an unrelated plugin has imposed its frameworks and versions. Where there is doubt, a link is kept.
/// </summary>
public sealed class Reach
{
    private readonly string _app;
    private readonly ILookup<string, ProjectOutline> _outlines;
    private readonly ILookup<string, string> _referencesOf;
    private readonly ILookup<ModuleName, ProjectOutline> _declarers;
    private readonly HashSet<string> _projects = new(PathComparer.Instance);
    private readonly HashSet<ModuleName> _used = [];
    private bool _hasPackages;
    private bool _hasUnreadSources;
    private bool _hasPrebuiltUsers;

    /// <param name="app">The project that links.</param>
    /// <param name="outlines">Those of the projects with the SDK, one for each framework.</param>
    /// <param name="referencesOf">For the app and each mapped project, all that it references, directly or not.</param>
    public Reach(string app, IReadOnlyList<ProjectOutline> outlines, ILookup<string, string> referencesOf)
    {
        _app = app;
        _outlines = outlines.ToLookup(outline => outline.File, PathComparer.Instance);
        _referencesOf = referencesOf;
        _declarers = outlines.ByModule(outline => outline.Declares.Keys);
    }

    /// <summary>The modules of those links that the app needs to neither restore nor build.</summary>
    public List<ModuleName> FindUnreached(IReadOnlyList<Link> links)
    {
        AdmitProject(_app);
        var waiting = links.ToList();
        while (waiting.FindAll(IsReached) is { Count: > 0 } reached)
        {
            reached.ForEach(Admit);
            waiting = [.. waiting.Except(reached)];
        }

        var kept = links.Except(waiting).Select(link => link.Module);
        return [.. waiting.Select(link => link.Module).Except(kept)];
    }

    private IEnumerable<string> WithReferences(string project) => _referencesOf[project].Prepend(project);

    private void Admit(Link link)
    {
        if (link.IsProject)
        {
            AdmitProject(link.Path);
            return;
        }

        _hasPrebuiltUsers = true;
    }

    private void AdmitProject(string root)
    {
        foreach (var project in WithReferences(root).Except(_projects).ToList())
        {
            _projects.Add(project);
            _hasPackages |= MayHavePackages(project);
            foreach (var outline in _outlines[project])
            {
                _hasPrebuiltUsers |= outline.HasDlls;
                _hasUnreadSources |= outline.HasUnreadSources && project != _app;
                _used.UnionWith(Sequences.Closure(outline.Uses.Concat(outline.OwnUses), MentionedBy));
            }
        }
    }

    private IEnumerable<ModuleName> MentionedBy(ModuleName module) => _declarers[module].SelectMany(declarer => declarer.Declares[module]);

    // A project without the SDK gives no outline.
    private bool MayHavePackages(string project) =>
        !_outlines.Contains(project) || _outlines[project].Any(outline => outline.HasPackages || outline.HasDlls);

    private bool IsReached(Link link)
    {
        if (_used.Contains(link.Module))
        {
            return true;
        }

        if (_declarers.Contains(link.Module))
        {
            return _hasPrebuiltUsers && _declarers[link.Module].Any(declarer => _projects.Contains(declarer.File));
        }

        return MayShareMotherboard(link) || MayBeMisspelt(link.Module);
    }

    // No project is known to declare the module. Its motherboard is a package, or a project whose sources went unread.
    private bool MayShareMotherboard(Link link)
    {
        var hasPrebuilt = _hasPackages || _hasPrebuiltUsers;
        if (!link.IsProject)
        {
            return hasPrebuilt || _hasUnreadSources;
        }

        var itsProjects = WithReferences(link.Path).ToList();
        if (hasPrebuilt && itsProjects.Exists(MayHavePackages))
        {
            return true;
        }

        return itsProjects.Exists(project => _projects.Contains(project) && MayBeMotherboard(project));
    }

    private bool MayBeMotherboard(string project) =>
        _outlines[project].Any(outline => outline.HasUnreadSources || outline.Declares.Count > 0);

    // Such a link is kept so that the linker can look at its plugin, and report it.
    private bool MayBeMisspelt(ModuleName module) => Wording.Nearest(module.Text, _used.Select(used => used.Text)) is not null;
}
