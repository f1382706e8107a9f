using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using IocLink.Linking.Splitting;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class WriteStamp : ModuleTask
{
    public ITaskItem[] Contracts { get; set; } = [];

    [Required]
    public string ContractDirectory { get; set; } = "";

    public bool AnalyzersSkipped { get; set; }

    [Output]
    public ITaskItem? StampFile { get; private set; }

    /// <summary>The contracts that the project declares, which it compiles against like anybody else.</summary>
    [Output]
    public ITaskItem[] OwnContracts { get; private set; } = [];

    protected override void Run()
    {
        var own = ReadOwnContracts();
        var others = Contracts.Select(item => new StampedContract(item.Module(), item.GetMetadata("Hash"), item.FullPath()));
        var path = Path.Combine(Directory, Stamp.FileName);
        Linking.Compiling.StampFile.Write(path, Modules, [.. own, .. others], isChecked: !AnalyzersSkipped, CacheLog);
        StampFile = Items.Create(path);
        OwnContracts = [.. own.Select(contract => Items.Create(contract.Path))];
    }

    private List<StampedContract> ReadOwnContracts()
    {
        if (AbstractFiles.Length == 0 || InEditor)
        {
            return [];
        }

        var folder = new ContractFolder(ContractDirectory);
        return [.. folder.ReadIndex().Select(entry => new StampedContract(entry.Module, entry.Hash, folder.AssemblyPath(entry.Module)))];
    }
}
