using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.GeneratedModules.Planning;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class GenerateModules : IocLinkTask
{
    /// <summary>True for an editor, which runs a loader only if it has no result yet.</summary>
    public bool KeepsLastResults { get; set; }

    public ITaskItem[] Requests { get; set; } = [];

    /// <summary><c>true</c>, or the modules whose loaders must run whatever is cached.</summary>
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
        var results = Requests
            .Select(item => GenerationRequest.Parse(File.ReadAllText(item.FullPath())))
            .Select(request => (Request: request, Result: Make(request)))
            .ToList();
        Report(results.SelectMany(result => result.Result.Findings).Distinct());
        var made = results.Where(result => !result.Result.HasErrors).Select(result => result.Request).ToList();
        Sources = [.. made.Select(request => Items.Create(request.SourcePath))];
        Watched = [.. results.SelectMany(result => result.Result.FilesToWatch(result.Request)).Select(file => Items.Create(file))];
        HasUntriedCode =
            !InEditor
            && made.Any(request =>
                request.HasLoader && File.GetLastWriteTimeUtc(request.SourcePath) >= File.GetLastWriteTimeUtc(CompiledAssembly)
            );
    }

    private GenerationResponse Make(GenerationRequest request)
    {
        if (KeepsLastResults && request.HasLoader && GenerationResponse.Last(request) is { } last)
        {
            return last;
        }

        if (request.OwnLoader is { IsCompiled: false } code)
        {
            GenerationResponse.Forget(request);
            return new GenerationResponse
            {
                Findings = [CompilerErrors.InLoader(request.LoaderSource, request.Module, CompilerErrors.Read(code.ErrorLogPath))],
            };
        }

        var refreshes = GeneratedModuleItem
            .SplitList(Refresh)
            .Any(name => name.Equals("true", StringComparison.OrdinalIgnoreCase) || new ModuleName(name) == request.Module);
        return GenerationResponse.Ensure(request, new GenerationRun(Environment.GetEnvironmentVariable, DateTime.UtcNow, refreshes), () =>
            Generate(request)
        );
    }

    private GenerationResponse Generate(GenerationRequest request)
    {
        Log.LogMessage(MessageImportance.Normal, "Generating {0}.", request.Module);
        File.Delete(request.RunningPath);
        try
        {
            return GenerationResponse.Parse(
                RunTool(
                    Cli,
                    new ToolStep("module", request.Path)
                    {
                        TimeLimit = request.TimeLimit,
                        ExplainSilence = cause =>
                            Rules.LoaderFailed.At(
                                File.Exists(request.RunningPath)
                                    ? Records.PlaceAt(Records.Parse(File.ReadAllText(request.RunningPath))["place"].First(), 0)
                                    : request.Place,
                                $"The loader of {request.Module} {cause}. Look for a loop, a wait, an exit or endless recursion in it, or raise the module's Timeout."
                            ),
                    }
                )
            );
        }
        catch (FindingException failure)
        {
            return new GenerationResponse { Findings = [failure.Finding] };
        }
    }
}
