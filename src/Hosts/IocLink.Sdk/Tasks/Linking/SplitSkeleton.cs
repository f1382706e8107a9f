using System.Xml.Linq;
using IocLink.Linking.Splitting;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class SplitSkeleton : IocLinkTask
{
    [Required]
    public string Skeleton { get; set; } = "";

    public ITaskItem[] References { get; set; } = [];

    public ITaskItem[] AbstractFiles { get; set; } = [];

    [Required]
    public string ContractDirectory { get; set; } = "";

    /// <summary>Written last, so that a build that is killed halfway splits again.</summary>
    [Required]
    public string DoneFile { get; set; } = "";

    protected override void Run()
    {
        using var skeleton = new Skeleton(Skeleton, References.Select(Items.FullPath));

        // An editor already shows the warnings in the abstract files themselves.
        var isClean = Report(skeleton.Report.Findings.Where(finding => finding.IsError || !InEditor));

        // A warning that counts as an error must come again in the next build.
        if (!isClean || Log.HasLoggedErrors)
        {
            return;
        }

        using var documentation = File.OpenRead(Path.ChangeExtension(Skeleton, ".xml"));
        var modules = AbstractFiles.GroupBy(Items.Module).Select(files => (files.Key, files.First().ToContractFile().Place));
        new ContractFolder(ContractDirectory).Write(skeleton, modules, XDocument.Load(documentation));
        File.WriteAllText(DoneFile, "");
    }
}
