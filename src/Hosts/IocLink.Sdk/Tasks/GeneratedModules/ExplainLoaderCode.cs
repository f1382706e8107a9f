using IocLink.GeneratedModules.Planning;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>After a failed compile, leads from errors in generated code to the loader that returned it.</summary>
public sealed class ExplainLoaderCode : IocLinkTask
{
    public ITaskItem[] Requests { get; set; } = [];

    /// <summary>As the compiler takes them: a path, and perhaps a version after a comma.</summary>
    public string[] ErrorLogs { get; set; } = [];

    protected override void Run()
    {
        var errors = ErrorLogs.SelectMany(log => CompilerErrors.Read(Path.Combine(ProjectDirectory, log.Split(',', ';')[0]))).ToList();
        foreach (var request in Requests.Select(item => GenerationRequest.Parse(File.ReadAllText(item.FullPath()))))
        {
            if (
                errors.FirstOrDefault(error => error.Place.File == request.SourcePath) is { } first
                && GenerationResponse.Last(request)?.Origin is { } origin
            )
            {
                Report([CompilerErrors.InOutput(request, origin, first)]);
            }
        }
    }
}
