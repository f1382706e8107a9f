using IocLink.Linking.Publishing;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class SkipFacades : IocLinkTask
{
    public ITaskItem[] Published { get; set; } = [];

    public string[] Facades { get; set; } = [];

    public string[] References { get; set; } = [];

    [Required]
    public string Directory { get; set; } = "";

    [Output]
    public ITaskItem[] Originals { get; private set; } = [];

    [Output]
    public ITaskItem[] Copies { get; private set; } = [];

    protected override void Run()
    {
        var byName = Published.ToLookup(item => item.GetMetadata("RelativePath"));
        var assemblies = Published.Where(IsAssemblyOfApp).Select(Items.FullPath).ToList();
        var retargeter = new Retargeter(Facades, [.. Facades, .. assemblies, .. References]);
        var written = assemblies.SelectMany(path => retargeter.Copy(path, Directory)).ToList();
        Originals = [.. written.SelectMany(copy => byName[Path.GetFileName(copy)])];
        Copies = [.. written.SelectMany(copy => byName[Path.GetFileName(copy)].Select(original => Replace(original, copy)))];
    }

    private static bool IsAssemblyOfApp(ITaskItem item) =>
        item.GetMetadata("Extension") == ".dll" && item.GetMetadata("RelativePath") == Path.GetFileName(item.ItemSpec);

    private static ITaskItem Replace(ITaskItem original, string copy)
    {
        var item = Items.Create(copy, ("CopyToPublishDirectory", "Always"));
        original.CopyMetadataTo(item);
        return item;
    }
}
