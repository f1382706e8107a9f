using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class GenerateModules : IocLinkTask
{
    /// <summary>True for an editor, which runs a loader only if it has no result yet.</summary>
    public bool KeepsLastResults { get; set; }

    public ITaskItem[] Requests { get; set; } = [];

    /// <summary><c>true</c>, or the generated modules whose loaders must run whatever is cached.</summary>
    public string Refresh { get; set; } = "";

    [Required]
    public ITaskItem Cli { get; set; } = null!;

    public string CompiledAssembly { get; set; } = "";

    [Output]
    public ITaskItem[] Sources { get; private set; } = [];

    [Output]
    public ITaskItem[] Watched { get; private set; } = [];

    /// <summary>Whether the project has not compiled since some loader's source was written.</summary>
    [Output]
    public bool HasUntriedCode { get; private set; }

    protected override void Run()
    {
        var findings = new List<Finding>();
        var generated = new List<GenerationRequest>();
        var responses = new List<(GenerationRequest Request, GenerationResponse Response)>();
        foreach (var item in Requests)
        {
            var request = GenerationRequest.Read(item.FullPath());
            var response = EnsureGenerated(request);
            responses.Add((request, response));
            findings.AddRange(response.Findings);
            if (!response.HasErrors)
            {
                generated.Add(request);
            }
        }

        Report(findings.Distinct());
        Sources = [.. generated.Select(request => Items.Create(request.SourcePath))];
        Watched = [.. responses.SelectMany(pair => pair.Response.FilesToWatch(pair.Request)).Select(file => Items.Create(file))];
        HasUntriedCode = !InEditor && generated.Exists(request => request.HasUntriedCode(CompiledAssembly));
    }

    private GenerationResponse EnsureGenerated(GenerationRequest request)
    {
        var run = new GenerationRun(Environment.GetEnvironmentVariable, DateTime.UtcNow)
        {
            Refreshes = GenerationRun.IsRefreshAskedFor(Refresh, request.Module),
            KeepsLastResult = KeepsLastResults,
        };
        return new GenerationCache(request, CacheLog).Ensure(run, () => Generate(request));
    }

    private GenerationResponse Generate(GenerationRequest request)
    {
        Log.LogMessage(MessageImportance.Normal, "Generating {0}.", request.Module);
        LoaderProgress.Clear(request);
        var step = new ToolStep("module", request.Path)
        {
            TimeLimit = request.TimeLimit,
            ExplainSilence = cause => LoaderProgress.ExplainSilence(request, cause),
        };
        try
        {
            return GenerationResponse.Parse(RunTool(Cli, step));
        }
        catch (FindingException failure)
        {
            return new GenerationResponse { Findings = [failure.Finding] };
        }
    }
}
