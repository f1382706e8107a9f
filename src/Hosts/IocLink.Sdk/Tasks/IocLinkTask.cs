using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>Reports findings, and failures of any kind, as coded messages. Cancelling the build ends what the task started.</summary>
public abstract class IocLinkTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private const int OldestLanguageForGeneratedCode = 12;

    private readonly ToolProcess _tool = new();

    [Required]
    public string Project { get; set; } = "";

    /// <summary>A design-time build that fails leaves the editor with no project at all, so there errors become warnings.</summary>
    public bool InEditor { get; set; }

    protected Place ProjectPlace => new(Project, 1, 1);

    protected string ProjectDirectory => Path.GetDirectoryName(Project)!;

    protected CacheLog CacheLog => new(LogDetail);

    public sealed override bool Execute()
    {
        try
        {
            Run();
        }
        catch (OperationCanceledException)
        {
            // MSBuild says itself that the build was cancelled.
            return false;
        }
        catch (Exception exception)
        {
            Report([FindingException.Explain(exception, ProjectPlace)]);
        }

        return !Log.HasLoggedErrors;
    }

    public void Cancel() => _tool.Cancel();

    protected abstract void Run();

    /// <returns>The tool's response.</returns>
    private protected string RunTool(ITaskItem cli, ToolStep step)
    {
        LogDetail($"IocLink tool: dotnet \"{cli.FullPath()}\" internal {step.Name} \"{step.RequestPath}\"");
        return _tool.Run(cli, step);
    }

    /// <exception cref="FindingException">The setting is no positive number.</exception>
    protected TimeSpan Seconds(string text, string setting)
    {
        if (!int.TryParse(text, out var seconds) || seconds <= 0)
        {
            var message = $"{setting} is '{text}'. Set it to a whole number of seconds.";
            throw new FindingException(Rules.InvalidSetting.At(ProjectPlace, message));
        }

        return TimeSpan.FromSeconds(seconds);
    }

    protected IEnumerable<Finding> CheckLanguage(string version, string module)
    {
        if (!int.TryParse(version.Split('.')[0], out var major) || major >= OldestLanguageForGeneratedCode)
        {
            return [];
        }

        var cause = $"{module} needs C# {OldestLanguageForGeneratedCode} or later, but this project uses C# {version}.";
        var remedy = "Set <LangVersion>latest</LangVersion>; it may keep its target framework.";
        return [Rules.InvalidSetting.At(ProjectPlace, $"{cause} {remedy}")];
    }

    /// <summary>False if any of the findings is an error.</summary>
    protected bool Report(IEnumerable<Finding> findings)
    {
        var all = findings.ToList();
        all.ForEach(LogFinding);
        return !all.Exists(finding => finding.IsError);
    }

    private void LogFinding(Finding finding)
    {
        var (rule, _, (path, line, column), message) = finding;
        var file = path == Project ? ProjectOrItsSource() : path;
        if (finding.IsError && !InEditor)
        {
            Log.LogError(null, rule.Id, null, rule.HelpLink, file, line, column, 0, 0, "{0}", message);
        }
        else
        {
            Log.LogWarning(null, rule.Id, null, rule.HelpLink, file, line, column, 0, 0, "{0}", message);
        }

        if (finding.Trace.Length > 0)
        {
            LogDetail(finding.Trace);
        }
    }

    // A file-based app has no project file. Its project is named after its source.
    private string ProjectOrItsSource()
    {
        string[] candidates = [Project, Path.ChangeExtension(Project, null), Path.ChangeExtension(Project, ".cs")];
        return candidates.FirstOrDefault(File.Exists) ?? Project;
    }

    private void LogDetail(string message) => Log.LogMessage(MessageImportance.Low, "{0}", message);
}
