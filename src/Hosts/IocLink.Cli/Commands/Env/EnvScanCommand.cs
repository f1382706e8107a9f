using System.CommandLine;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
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
            var (env, output) = (ProjectEnv.Of(options, parsed), parsed.InvocationConfiguration.Output);
            if (env.Requests.Count == 0)
            {
                return FindingOutput.Write(output, env.Findings, parsed.GetValue(format));
            }

            // A value that is missing or invalid is no reason not to search for the others, but one that could not be read is a gap.
            var unread = env.Findings.Where(finding => finding.Rule.Id is "IOC4001" or "IOC4003" or "IOC4009");
            var request = new ScanRequest(env.Requests, [.. ScanRequest.FilesUnder(parsed.GetRequiredValue(folder).FullName)]);
            var values = request.FindValues(Environment.GetEnvironmentVariable);
            using var progress = new Progress(parsed.InvocationConfiguration.Error, "Searching", request.Files.Count);
            var leaks = LeakScan.Run(request, values, onFileDone: () => progress.Step());
            progress.Dispose();
            return FindingOutput.Write(output, [.. unread, .. ScanRequest.Unsearchable(values), .. leaks], parsed.GetValue(format));
        });
        return command;
    }
}
