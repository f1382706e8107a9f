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
        command.SetAction(parsed => PrintTypes(ProjectEnv.Of(options, parsed), parsed.InvocationConfiguration));
        return command;
    }

    public static Command Example()
    {
        var check = new Option<bool>("--check") { Description = "Write nothing, and fail if the file is out of date." };
        var command = new Command("example", "Write .env.example from a project's schema. It contains no values except the defaults.")
        {
            check,
        };
        var options = new ProjectOptions(command);
        command.SetAction(parsed =>
            RunExample(ProjectEnv.Of(options, parsed), parsed.GetValue(check), parsed.InvocationConfiguration.Output)
        );
        return command;
    }

    private static int PrintTypes(ProjectEnv env, InvocationConfiguration console)
    {
        if (env.Findings.Any(finding => finding.IsError))
        {
            return FindingOutput.Write(console.Error, env.Findings, "text");
        }

        console.Output.Write(File.ReadAllText(Path.Combine(env.Requests[0].SourceDirectory, EnvClassWriter.FileName)));
        return Tool.Clean;
    }

    private static int RunExample(ProjectEnv env, bool onlyChecks, TextWriter output)
    {
        if (env.Requests is not [var request, ..])
        {
            return FindingOutput.Write(output, env.Findings, "text");
        }

        var report = request.ReadReport();
        if (report.Findings.Any(finding => finding.IsError))
        {
            return FindingOutput.Write(output, env.Findings, "text");
        }

        var path = Path.Combine(request.EnvDirectory, ExampleFile.FileName);
        var text = ExampleFile.Of(report);
        if (onlyChecks)
        {
            return FindingOutput.Write(output, CheckExample(path, text), "text");
        }

        GeneratedFile.Write(path, text);
        output.WriteLine($"Wrote {path}.");
        return Tool.Clean;
    }

    private static List<Finding> CheckExample(string path, string expected)
    {
        var exists = File.Exists(path);
        var line = ExampleFile.FirstDifference(exists ? File.ReadAllText(path) : "", expected);
        if (line == 0)
        {
            return [];
        }

        var cause = exists ? $"{ExampleFile.FileName} differs from the schema here." : $"{ExampleFile.FileName} does not exist.";
        return [Rules.StaleExample.At(new Place(path, line, 1), $"{cause} Run ioclink env example.")];
    }
}
