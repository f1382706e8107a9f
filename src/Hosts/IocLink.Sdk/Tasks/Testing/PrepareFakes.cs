using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class PrepareFakes : ModuleTask
{
    public ITaskItem[] Contracts { get; set; } = [];

    public string Language { get; set; } = "";

    public string LanguageVersion { get; set; } = "";

    [Output]
    public ITaskItem? RequestFile { get; private set; }

    protected override void Run()
    {
        var fakes = new FakeItems(Modules);
        Report([.. fakes.Validate(Language), .. CheckLanguage(LanguageVersion, FakeItems.Element)]);

        var path = Path.Combine(Directory, FakeRequest.FileName);
        var contracts = Contracts.Select(item => new StampedContract(item.Module(), item.GetMetadata("Hash"), item.FullPath()));
        fakes.WriteRequest(path, contracts, CacheLog);
        RequestFile = Items.Create(path);
    }
}
