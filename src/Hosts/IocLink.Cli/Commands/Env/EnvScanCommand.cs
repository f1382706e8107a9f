using System.CommandLine;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Core.Diagnostics;
using IocLink.Env.Leaks;
using IocLink.Env.Scanning;

namespace IocLink.Cli.Commands;

internal static class EnvScanCommand
{
    public static Command Create()
    {
        var folder = new Argument<DirectoryInfo>("DIR")
        {
            Description = "The folder to search, such as a published client.",
        }.AcceptExistingOnly();
        var format = FindingOutput.FormatOption();
        var command = new Command("scan", "Search a folder for a project's secrets and other server values.") { folder, format };
        var options = new ProjectOptions(command, isPositional: false);
        command.SetAction(parsed =>
        {
            var env = ProjectEnv.Of(options, parsed);
            var findings = Scan(env, parsed.GetRequiredValue(folder).FullName, parsed.InvocationConfiguration.Error);
            return FindingOutput.Write(parsed.InvocationConfiguration.Output, findings, parsed.GetValue(format));
        });
        return command;
    }

    private static IReadOnlyList<Finding> Scan(ProjectEnv env, string folder, TextWriter error)
    {
        if (env.Requests.Count == 0)
        {
            return env.Findings;
        }

        var request = new ScanRequest(env.Requests, [.. ScanRequest.FilesUnder(folder)]);
        var values = request.FindValues(Environment.GetEnvironmentVariable);
        using var progress = new Progress(error, "Searching", request.Files.Count);
        var leaks = ScanRequest.MaskingFailure(values, new Place("ioclink"), () =>
            LeakScan.Run(request, values, onFileDone: () => progress.Step())
        );
        return [.. env.Findings.Where(LeavesValueUnread), .. ScanRequest.Unsearchable(values), .. leaks];
    }

    // A value that is missing or invalid is no reason not to search for the others, but one that could not be read is a gap.
    private static bool LeavesValueUnread(Finding finding)
    {
        Rule[] gaps = [Rules.UnreadableDotenv, Rules.BrokenDotenvValue, Rules.InvalidSchema];
        return gaps.Any(rule => rule.Id == finding.Rule.Id);
    }
}
