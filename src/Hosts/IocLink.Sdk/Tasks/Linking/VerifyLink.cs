using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.Linking.Apps;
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

    protected override void Run()
    {
        var linkText = File.ReadAllText(Path.Combine(Directory, LinkResult.FileName));
        var link = LinkResult.Parse(linkText);
        var verdict = Path.Combine(Directory, "verified.ioclink");
        var key =
            linkText + string.Join("\n", link.Participants.Concat(link.LooseFiles).Append(AppAssembly).Select(GeneratedFile.VersionOf));
        if (!GeneratedFile.IsCurrent(verdict, key) && Verify(link) is var findings)
        {
            Report(findings);
            if (findings.Count == 0)
            {
                GeneratedFile.Write(verdict, key, []);
            }
        }
    }

    private List<Finding> Verify(LinkResult link)
    {
        string[] references = [.. References, .. link.Participants];
        using var app = new LinkedApp(link, AppAssembly, references);
        var findings = app.Inspect(PlaceOfLink).ToList();
        if (
            app.UnprovenLinks().Select(unproven => unproven.Contract.Module).Distinct().ToDictionary(module => module, PlaceOfLink) is
            { Count: > 0 } places
        )
        {
            var request = Path.Combine(Directory, "verify-request.ioclink");
            GeneratedFile.Write(request, new VerifyRequest(link, AppAssembly, references, places).ToString());
            findings.AddRange(Records.Parse(RunTool(Cli, new ToolStep("verify-link", request))).Findings());
        }

        return findings;
    }

    private Place PlaceOfLink(ModuleName module) =>
        Links.ToLinks(LaterFiles).FirstOrDefault(link => link.Module == module)?.Locate() ?? ProjectPlace;
}
