using IocLink.Linking.Splitting;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class CutEditorView : IocLinkTask
{
    [Required]
    public string Skeleton { get; set; } = "";

    public ITaskItem[] References { get; set; } = [];

    [Output]
    public ITaskItem? View { get; private set; }

    protected override void Run() => View = Items.Create(EditorView.Ensure(Skeleton, References.Select(Items.FullPath), CacheLog));
}
