using System.Diagnostics;
using System.Text.RegularExpressions;
using IocLink.Cli.Output;
using IocLink.Core.Diagnostics;

namespace IocLink.Cli.Projects;

/// <summary>One finished run of MSBuild, with its errors and warnings, whoever reported them.</summary>
internal sealed partial record MSBuildRun(bool Succeeded, IReadOnlyList<Finding> Findings)
{
    private const string ImportHook = "CustomAfterDirectoryBuildTargets";

    /// <summary>A build that shows its progress, and that also refuses an app which lacks the SDK.</summary>
    public static MSBuildRun Build(string project, IEnumerable<string> arguments, TextWriter error)
    {
        using var progress = new Progress(error, "Building");
        return Of(project, ["-t:Build", .. arguments], progress.Step, import: Path.Combine(AppContext.BaseDirectory, "RequireSdk.targets"));
    }

    public static MSBuildRun Of(string project, IEnumerable<string> arguments, Action<string>? onProjectBuilt = null, string? import = null)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [
                "msbuild",
                project,
                "-restore",
                "-nologo",
                "-m",
                "-tl:off",
                "-v:m",
                "-clp:NoSummary;ForceNoAlign;DisableConsoleColor",
                .. arguments,
            ]
        )
        {
            WorkingDirectory = Path.GetDirectoryName(project),
            RedirectStandardOutput = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
        };
        if (import is not null)
        {
            // As a variable, because a property would override the user's own imports.
            start.Environment[ImportHook] = $"{Environment.GetEnvironmentVariable(ImportHook)};{import}".TrimStart(';');
        }

        using var process = Process.Start(start)!;
        var (findings, last) = (new List<Finding>(), "");
        while (process.StandardOutput.ReadLine() is { } line)
        {
            last = line.Trim().Length > 0 ? line.Trim() : last;
            if (Parse(line) is { } finding)
            {
                findings.Add(finding);
            }
            else if (line.Split(" -> ") is [var name, _])
            {
                onProjectBuilt?.Invoke(name.Trim());
            }
        }

        process.WaitForExit();
        if (process.ExitCode != 0 && !findings.Any(finding => finding.IsError))
        {
            findings.Add(
                Rules.InvalidSetting.At(new Place(project, 1, 1), $"MSBuild failed without an error: {last} Run dotnet build to see more.")
            );
        }

        return new MSBuildRun(process.ExitCode == 0, [.. findings.Distinct()]);
    }

    /// <summary>Reads a line in MSBuild's canonical form.</summary>
    public static Finding? Parse(string line)
    {
        if (Canonical().Match(line) is not { Success: true } match)
        {
            return null;
        }

        int Number(string group) => int.TryParse(match.Groups[group].Value, out var number) ? number : 0;
        var (id, severity) = (match.Groups["id"].Value, match.Groups["severity"].Value == "error" ? Severity.Error : Severity.Warning);
        var rule = Rules.All.FirstOrDefault(known => known.Id == id) ?? new Rule(id.Length > 0 ? id : "MSBUILD", severity, id);
        return new Finding(
            rule,
            severity,
            new Place(match.Groups["file"].Value.Trim(), Number("line"), Number("column")),
            match.Groups["message"].Value
        );
    }

    [GeneratedRegex(
        @"^(?<file>.*?)(?:\((?<line>\d+)(?:,(?<column>\d+))?[-,\d]*\))?\s*: (?:\w+ )?(?<severity>error|warning) (?<id>\w*) ?: (?<message>.*?)(?: \(https://[^ ]+\))?(?: \[[^\]]+proj(?:::[^\]]*)?\])?$"
    )]
    private static partial Regex Canonical();
}
