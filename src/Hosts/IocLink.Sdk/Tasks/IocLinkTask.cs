using IocLink.Core.Diagnostics;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>Reports findings, and failures of any kind, as coded messages.</summary>
public abstract class IocLinkTask : Microsoft.Build.Utilities.Task
{
    [Required]
    public string Project { get; set; } = "";

    /// <summary>A design-time build that fails leaves the editor with no project at all, so there errors become warnings.</summary>
    public bool InEditor { get; set; }

    protected Place ProjectPlace => new(Project, 1, 1);

    protected string ProjectDirectory => Path.GetDirectoryName(Project)!;

    public sealed override bool Execute()
    {
        try
        {
            Run();
        }
        catch (Exception exception)
        {
            Log.LogMessage(MessageImportance.Low, "{0}", exception.StackTrace);
            Report([FindingException.Explain(exception, ProjectPlace)]);
        }

        return !Log.HasLoggedErrors;
    }

    protected abstract void Run();

    /// <exception cref="FindingException">The setting is no positive number.</exception>
    protected TimeSpan Seconds(string text, string setting) => int.TryParse(text, out var seconds) && seconds > 0
        ? TimeSpan.FromSeconds(seconds)
        : throw new FindingException(Rules.InvalidSetting.At(ProjectPlace, $"{setting} is '{text}'. Set it to a whole number of seconds."));

    /// <summary>Generated code needs C# 12.</summary>
    protected IEnumerable<Finding> CheckLanguage(string version, string module) => int.TryParse(version.Split('.')[0], out var major) && major < 12
        ? [Rules.InvalidSetting.At(ProjectPlace, $"{module} needs C# 12 or later, but this project uses C# {version}. Set <LangVersion>latest</LangVersion>; it may keep its target framework.")]
        : [];

    /// <summary>False if any of the findings is an error.</summary>
    protected bool Report(IEnumerable<Finding> findings)
    {
        var isClean = true;
        foreach (var (rule, severity, (file, line, column), message) in findings)
        {
            isClean &= severity != Severity.Error;
            if (severity == Severity.Error && !InEditor)
            {
                Log.LogError(null, rule.Id, null, rule.HelpLink, file, line, column, 0, 0, "{0}", message);
            }
            else
            {
                Log.LogWarning(null, rule.Id, null, rule.HelpLink, file, line, column, 0, 0, "{0}", message);
            }
        }

        return isClean;
    }
}
