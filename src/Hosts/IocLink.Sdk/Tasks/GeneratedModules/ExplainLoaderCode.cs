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
        var errors = ErrorLogs.Select(PathOf).SelectMany(CompilerErrors.Read).ToList();
        foreach (var item in Requests)
        {
            if (CompilerErrors.FindInOutput(GenerationRequest.Read(item.FullPath()), errors) is { } finding)
            {
                Report([finding]);
            }
        }
    }

    private string PathOf(string errorLog) => Path.Combine(ProjectDirectory, errorLog.Split(',', ';')[0]);
}
