using IocLink.Core.Caching;
using IocLink.Linking.Declaring;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class PrepareSkeleton : IocLinkTask
{
    public ITaskItem[] Sources { get; set; } = [];

    public ITaskItem[] AbstractFiles { get; set; } = [];

    public string DefineConstants { get; set; } = "";

    [Required]
    public string Directory { get; set; } = "";

    [Output]
    public ITaskItem[] SkeletonSources { get; private set; } = [];

    /// <summary>The analyzer config that says which copies are abstract, if there are copies.</summary>
    [Output]
    public ITaskItem[] Configs { get; private set; } = [];

    protected override void Run()
    {
        var own = Sources.Select(Items.FullPath).Where(File.Exists);
        var declaring = AbstractFiles.Select(Items.ToContractFile).ToList();
        var copies = ProtectedInternal.Rewrite(
            [.. declaring.Select(file => file.Path)],
            own,
            Items.Symbols(DefineConstants),
            File.ReadAllText
        );
        SkeletonSources = [.. Sources.Concat(AbstractFiles).Where(source => !copies.ContainsKey(source.FullPath()))];
        if (copies.Count == 0)
        {
            return;
        }

        foreach (var copy in copies)
        {
            GeneratedFile.Write(CopyOf(copy.Key), copy.Value);
        }

        var config = Path.Combine(Directory, "copies.globalconfig");
        GeneratedFile.Write(config, AbstractFileOptions.Format(declaring.Select(file => file with { Path = CopyOf(file.Path) })));
        SkeletonSources = [.. SkeletonSources, .. copies.Keys.Select(path => Items.Create(CopyOf(path)))];
        Configs = [Items.Create(config)];
    }

    private string CopyOf(string path) => Path.GetFullPath(Path.Combine(Directory, ContentHash.Of(path) + ".cs"));
}
