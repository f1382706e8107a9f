using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class FindOtherSteps : IocLinkTask
{
    private static readonly string[] Signs = ["<Target ", "<Target\t", "<Target\r", "<Target\n", "<Import ", "Targets>"];

    /// <summary>The project's own files, and NuGet's lists of what packages import.</summary>
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>Whether one of them defines or imports targets.</summary>
    [Output]
    public bool Found { get; private set; }

    protected override void Run() =>
        Found = Files.Select(Items.FullPath).Where(File.Exists).Select(File.ReadAllText).Any(text => Signs.Any(text.Contains));
}
