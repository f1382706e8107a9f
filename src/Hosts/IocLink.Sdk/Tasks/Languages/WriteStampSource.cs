using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Languages;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class WriteStampSource : IocLinkTask
{
    public ITaskItem[] Sources { get; set; } = [];

    [Required]
    public string Directory { get; set; } = "";

    [Output]
    public ITaskItem[] Source { get; private set; } = [];

    protected override void Run()
    {
        var stamp = Stamp.Parse(File.ReadAllText(Path.Combine(Directory, Stamp.FileName)));
        if (stamp.IsEmpty)
        {
            return;
        }

        var language = Language.Of(Project)!;
        var path = Path.Combine(Directory, $"{Stamp.TypeName}.g{language.Extension}");
        GeneratedFile.Write(path, StampInSource.Write(stamp, language, Sources.Select(Items.FullPath)));
        Source = [Items.Create(path)];
    }
}
