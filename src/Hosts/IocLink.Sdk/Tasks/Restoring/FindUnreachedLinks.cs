using IocLink.Linking;
using IocLink.Linking.Mapping;
using IocLink.Linking.Reaching;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class FindUnreachedLinks : IocLinkTask
{
    public ITaskItem[] Links { get; set; } = [];

    /// <summary>The projects that the app and each plugin reference, with that one as <c>IocLinkRoot</c>.</summary>
    public ITaskItem[] Referenced { get; set; } = [];

    public ITaskItem[] Outlines { get; set; } = [];

    /// <summary>The projects and packages that the app references only because of the map.</summary>
    public string[] AddedByLinks { get; set; } = [];

    /// <summary>The plugins that reference the app, and so cannot be linked into it.</summary>
    public string[] NeedApp { get; set; } = [];

    public bool HasLockFile { get; set; }

    /// <summary>Where the build's evaluation finds the result.</summary>
    [Required]
    public string ResultFile { get; set; } = "";

    /// <summary>Those of <see cref="AddedByLinks"/> that the app does not need.</summary>
    [Output]
    public ITaskItem[] Dropped { get; private set; } = [];

    protected override void Run()
    {
        var links = Links.ToMap([]).Where(link => link.Target.Length > 0).ToList();
        var outlines = Outlines.Select(item => ProjectOutline.Parse(item.GetMetadata("Outline")));
        if (HasLockFile)
        {
            // A lock file must come out the same when a container's build restores before it copies the sources.
            outlines = outlines.Select(outline => outline.WithoutSources());
        }

        var referencesOf = Referenced.ToLookup(item => item.GetMetadata("IocLinkRoot"), Items.FullPath, PathComparer.Instance);
        var impossible = links.FindAll(link => NeedApp.Contains(link.Path, PathComparer.Instance));
        var needless = new Reach(Project, [.. outlines], referencesOf).FindUnreached([.. links.Except(impossible)]);
        var unreached = needless.Union(impossible.Select(link => link.Module)).Where(module => module.IsValid).ToList();
        UnreachedFile.Write(ResultFile, unreached);

        var needed = links.Where(link => !unreached.Contains(link.Module)).Select(IdOfTarget);
        Dropped = [.. AddedByLinks.Except(needed, StringComparer.OrdinalIgnoreCase).Select(id => Items.Create(id))];
        foreach (var module in unreached)
        {
            Log.LogMessage(MessageImportance.Low, "IocLink leaves out the plugin of {0}, since this app cannot reach it.", module);
        }
    }

    private static string IdOfTarget(Link link) => link.To.Length > 0 ? link.Path : link.Package;
}
