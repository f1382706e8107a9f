using IocLink.Core.Caching;
using IocLink.Linking.Metadata;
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

    protected override void Run()
    {
        var path = Path.Combine(Path.GetDirectoryName(Skeleton)!, "motherboard", Path.GetFileName(Skeleton));
        GeneratedFile.Ensure(path, GeneratedFile.VersionOf(Skeleton), () =>
        {
            GeneratedFile.Write(Path.ChangeExtension(path, ".xml"), File.ReadAllBytes(Path.ChangeExtension(Skeleton, ".xml")));
            using var skeleton = new Skeleton(Skeleton, References.Select(Items.FullPath));
            using var motherboard = skeleton.CutMotherboard();
            return AssemblyImage.ToBytes(motherboard);
        });
        View = Items.Create(path);
    }
}
