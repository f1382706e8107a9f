using System.CommandLine;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;

namespace IocLink.Cli.Commands;

internal static class CheckCommand
{
    // An input that is never up to date. A compiler that is skipped repeats no warning.
    private const string CompileAll = "-p:NonExistentFile=__NonExistentSubDir__/__NonExistentFile__";

    public static Command Create()
    {
        var format = FindingOutput.FormatOption("text", "json", "sarif", "github");
        var command = new Command("check", "Build, and print every error and warning in a form that CI can read.") { format };
        var options = new ProjectOptions(command, takesSolutions: true);
        command.SetAction(parsed =>
        {
            var streams = parsed.InvocationConfiguration;
            var project = options.Project(parsed);
            var run = MSBuildRun.Build(project, [CompileAll, .. options.MSBuildArguments(parsed)], streams.Error);
            return FindingOutput.Write(streams.Output, run.Findings, parsed.GetValue(format), project);
        });
        return command;
    }
}
