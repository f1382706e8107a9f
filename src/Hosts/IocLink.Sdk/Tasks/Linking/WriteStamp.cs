using IocLink.Core.Formats;
using IocLink.Linking.Splitting;
using IocLink.Linking.Using;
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
        var folder = new ContractFolder(ContractDirectory);
        var own =
            AbstractFiles.Length == 0 || InEditor
                ? []
                : folder
                    .ReadIndex()
                    .Select(entry => new StampedContract(entry.Module, entry.Hash, folder.AssemblyPath(entry.Module)))
                    .ToList();
        var path = Path.Combine(Directory, Stamp.FileName);
        Linking.Using.StampFile.Write(
            path,
            Modules,
            [.. own, .. Contracts.Select(item => new StampedContract(item.Module(), item.GetMetadata("Hash"), item.FullPath()))],
            !AnalyzersSkipped
        );
        StampFile = Items.Create(path);
        OwnContracts = [.. own.Select(contract => Items.Create(contract.Path))];
    }
}
