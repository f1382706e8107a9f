using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using IocLink.Cli.Output;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Projects;

/// <summary>One finished run of MSBuild, with its errors and warnings, whoever reported them.</summary>
internal sealed partial record MSBuildRun(bool Succeeded, IReadOnlyList<Finding> Findings)
{
    private const string ImportHook = "CustomAfterDirectoryBuildTargets";

    private static readonly string[] Switches =
    [
        "-restore",
        "-nologo",
        "-m",
        "-tl:off",
        "-v:m",
        "-clp:NoSummary;ForceNoAlign;DisableConsoleColor",
    ];

    /// <summary>A build that shows its progress, and that also refuses an app which lacks the SDK.</summary>
    public static MSBuildRun Build(string project, IEnumerable<string> arguments, TextWriter error)
    {
        using var progress = new Progress(error, "Building");
        return Of(project, ["-t:Build", .. arguments], progress.Step, import: Path.Combine(AppContext.BaseDirectory, "RequireSdk.targets"));
    }

    public static MSBuildRun Of(string project, IEnumerable<string> arguments, Action<string>? onProjectBuilt = null, string? import = null)
    {
        using var process = Process.Start(StartInfoFor(project, arguments, import))!;
        var (findings, lastLine) = ReadOutput(process.StandardOutput, onProjectBuilt);
        process.WaitForExit();

        var succeeded = process.ExitCode == 0;
        if (!succeeded && !findings.Any(finding => finding.IsError))
        {
            var message = $"MSBuild failed without an error: {lastLine} Run dotnet build to see more.";
            findings.Add(Rules.InvalidSetting.At(new Place(project, 1, 1), message));
        }

        return new MSBuildRun(succeeded, [.. findings.Distinct()]);
    }

    /// <summary>Reads a line in MSBuild's canonical form.</summary>
    public static Finding? Parse(string line)
    {
        var match = Canonical().Match(line);
        if (!match.Success)
        {
            return null;
        }

        var groups = match.Groups;
        var severity = groups["severity"].Value == "error" ? Severity.Error : Severity.Warning;
        var place = new Place(groups["file"].Value.Trim(), NumberOrZero(groups["line"]), NumberOrZero(groups["column"]));
        return new Finding(RuleOf(groups["id"].Value, severity), severity, place, groups["message"].Value);
    }

    private static ProcessStartInfo StartInfoFor(string project, IEnumerable<string> arguments, string? import)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, ["msbuild", project, .. Switches, .. arguments])
        {
            WorkingDirectory = Path.GetDirectoryName(project),
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
        };
        if (import is not null)
        {
            // As a variable, because a property would override the user's own imports.
            start.Environment[ImportHook] = $"{Environment.GetEnvironmentVariable(ImportHook)};{import}".TrimStart(';');
        }

        return start;
    }

    private static (List<Finding> Findings, string LastLine) ReadOutput(StreamReader output, Action<string>? onProjectBuilt)
    {
        var findings = new List<Finding>();
        var lastLine = "";
        while (output.ReadLine() is { } line)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                lastLine = line.Trim();
            }

            if (Parse(line) is { } finding)
            {
                findings.Add(finding);
            }
            else if (line.Split(" -> ") is [var builtProject, _])
            {
                onProjectBuilt?.Invoke(builtProject.Trim());
            }
        }

        return (findings, lastLine);
    }

    private static Rule RuleOf(string id, Severity severity)
    {
        if (Rules.All.FirstOrDefault(rule => rule.Id == id) is { } known)
        {
            return known;
        }

        return new Rule(id.Length > 0 ? id : "MSBUILD", severity, Title: id);
    }

    private static int NumberOrZero(Group group) => int.TryParse(group.Value, out var number) ? number : 0;

    // The place, the severity and id, and the message. The help link and project that MSBuild appends are left out.
    [GeneratedRegex(
        @"^(?<file>.*?)(?:\((?<line>\d+)(?:,(?<column>\d+))?[-,\d]*\))?\s*: "
            + @"(?:\w+ )?(?<severity>error|warning) (?<id>\w*) ?: "
            + @"(?<message>.*?)(?: \(https://[^ ]+\))?(?: \[[^\]]+proj(?:::[^\]]*)?\])?$"
    )]
    private static partial Regex Canonical();
}
