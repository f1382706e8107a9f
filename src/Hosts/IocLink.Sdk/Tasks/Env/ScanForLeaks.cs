using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Env.Building;
using IocLink.Env.Leaks;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class ScanForLeaks : EnvTask
{
    [Required]
    public ITaskItem Cli { get; set; } = null!;

    /// <summary>Which output this is. Each has its own record of clean files.</summary>
    [Required]
    public string Stage { get; set; } = "";

    public ITaskItem? Folder { get; set; }

    public ITaskItem[] ExceptFolders { get; set; } = [];

    public ITaskItem[] MoreFiles { get; set; } = [];

    /// <summary>True after a build that has already warned of secrets that cannot be searched for.</summary>
    public bool HasWarned { get; set; }

    protected override void Run()
    {
        var request = new ScanRequest(EnvParts.RequestsOf(Directory), [.. FilesInFolder(), .. MoreFiles.Select(Items.FullPath)]);
        var cachePath = Path.Combine(Directory, $"scanned-{Stage}.ioclink");
        var findings = request.RunChanged(cachePath, Environment.GetEnvironmentVariable, CacheLog, Scan);
        if (HasWarned)
        {
            findings.RemoveAll(finding => finding.Rule == Rules.UnsearchableSecret);
        }

        Report(findings);
    }

    private IEnumerable<string> FilesInFolder()
    {
        if (Folder is null)
        {
            return [];
        }

        var root = Folder.FullPath();
        var skipped = ExceptFolders.Select(Items.FullPath).Where(folder => folder.Length > root.Length).ToList();
        return ScanRequest.FilesUnder(root).Where(file => !skipped.Exists(folder => file.StartsWith(folder, StringComparison.Ordinal)));
    }

    private IEnumerable<Finding> Scan(ScanRequest request)
    {
        var path = Path.Combine(Directory, "scan-request.ioclink");
        GeneratedFile.Write(path, request.ToString());
        Log.LogMessage(MessageImportance.Normal, "Searching {0} file(s) for server values.", request.Files.Count);
        return Records.Parse(RunTool(Cli, new ToolStep("scan", path))).Findings();
    }
}
