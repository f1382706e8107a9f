using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Mapping;
using IocLink.Linking.Verifying;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class VerifyLink : IocLinkTask
{
    [Required]
    public string AppAssembly { get; set; } = "";

    public string[] References { get; set; } = [];

    public ITaskItem[] Links { get; set; } = [];

    public string[] LaterFiles { get; set; } = [];

    [Required]
    public ITaskItem Cli { get; set; } = null!;

    [Required]
    public string Directory { get; set; } = "";

    protected override void Run() => Report(new LinkVerifier(Directory, PlaceOfLink, RunChecker).Verify(AppAssembly, References, CacheLog));

    private IEnumerable<Finding> RunChecker(VerifyRequest request)
    {
        var path = Path.Combine(Directory, "verify-request.ioclink");
        GeneratedFile.Write(path, request.ToString());
        return Records.Parse(RunTool(Cli, new ToolStep("verify-link", path))).Findings();
    }

    private Place PlaceOfLink(ModuleName module) => PluginResolver.PlaceIn(Links.ToMap(LaterFiles), module) ?? ProjectPlace;
}
