using IocLink.Core.Caching;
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

    [Required]
    public ITaskItem Folder { get; set; } = null!;

    public ITaskItem[] ExceptFolders { get; set; } = [];

    public ITaskItem[] MoreFiles { get; set; } = [];

    /// <summary>True after a build that has already warned of secrets that cannot be searched for.</summary>
    public bool HasWarned { get; set; }

    protected override void Run()
    {
        var skipped = ExceptFolders.Select(Items.FullPath).Where(folder => folder.Length > Folder.FullPath().Length).ToList();
        var files = ScanRequest
            .FilesUnder(Folder.FullPath())
            .Where(file => !skipped.Exists(folder => file.StartsWith(folder, StringComparison.Ordinal)));
        var request = new ScanRequest(EnvParts.RequestsOf(Directory), [.. files, .. MoreFiles.Select(Items.FullPath)]);
        var findings = request.RunChanged(
            Path.Combine(Directory, $"scanned-{Stage}.ioclink"),
            Environment.GetEnvironmentVariable,
            changed =>
            {
                var path = Path.Combine(Directory, "scan-request.ioclink");
                GeneratedFile.Write(path, changed.ToString());
                Log.LogMessage(MessageImportance.Normal, "Searching {0} file(s) for server values.", changed.Files.Count);
                return Records.Parse(RunTool(Cli, new ToolStep("scan", path))).Findings();
            }
        );
        Report(findings.Where(finding => !HasWarned || finding.Rule != Core.Diagnostics.Rules.UnsearchableSecret));
    }
}
