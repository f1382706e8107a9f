using System.CommandLine;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Env.Drafting;

namespace IocLink.Cli.Commands;

/// <summary>The commands that ask a project for its schema.</summary>
internal static class EnvSchemaCommands
{
    public static Command Check()
    {
        var format = FindingOutput.FormatOption();
        var command = new Command("check", "Validate a project's variables as its build would, without compiling it.") { format };
        var options = new ProjectOptions(command);
        command.SetAction(parsed =>
            FindingOutput.Write(parsed.InvocationConfiguration.Output, ProjectEnv.Of(options, parsed).Findings, parsed.GetValue(format))
        );
        return command;
    }

    public static Command Types()
    {
        var command = new Command("types", "Print the C# of a project's Env class.");
        var options = new ProjectOptions(command);
        command.SetAction(parsed =>
        {
            var env = ProjectEnv.Of(options, parsed);
            if (env.Findings.Any(finding => finding.IsError))
            {
                return FindingOutput.Write(parsed.InvocationConfiguration.Error, env.Findings, "text");
            }

            parsed.InvocationConfiguration.Output.Write(
                File.ReadAllText(Path.Combine(env.Requests[0].SourceDirectory, EnvClassWriter.FileName))
            );
            return Tool.Clean;
        });
        return command;
    }

    public static Command Example()
    {
        var check = new Option<bool>("--check") { Description = "Write nothing, and fail if the file is out of date." };
        var command = new Command("example", "Write .env.example from a project's schema. It holds no value but the defaults.") { check };
        var options = new ProjectOptions(command);
        command.SetAction(parsed =>
        {
            var (env, output) = (ProjectEnv.Of(options, parsed), parsed.InvocationConfiguration.Output);
            if (
                env.Requests is not [var request, ..]
                || request.ReadReport() is var report && report.Findings.Any(finding => finding.IsError)
            )
            {
                return FindingOutput.Write(output, env.Findings, "text");
            }

            var (path, text) = (Path.Combine(request.EnvDirectory, ExampleFile.FileName), ExampleFile.Of(report.Variables));
            if (parsed.GetValue(check))
            {
                var line = ExampleFile.FirstDifference(File.Exists(path) ? File.ReadAllText(path) : "", text);
                var finding = Rules.StaleExample.At(
                    new Place(path, line, 1),
                    $"{ExampleFile.FileName} {(File.Exists(path) ? "differs from the schema here" : "does not exist")}. Run ioclink env example."
                );
                return FindingOutput.Write(output, line == 0 ? [] : [finding], "text");
            }

            GeneratedFile.Write(path, text);
            output.WriteLine($"Wrote {path}.");
            return Tool.Clean;
        });
        return command;
    }
}
