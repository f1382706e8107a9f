using System.CommandLine;
using IocLink.Cli.Adopting;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;

namespace IocLink.Cli.Commands;

internal static class InitCommand
{
    public static Command Create()
    {
        var target = new Argument<FileSystemInfo?>("solution")
        {
            Description = "A solution or project, or its folder. The default is the current folder.",
            Arity = ArgumentArity.ZeroOrOne,
        }!.AcceptExistingOnly();
        var command = new Command("init", "Add the SDK to each project of a solution, and pin its version. It is safe to repeat.")
        {
            target,
        };
        command.SetAction(parsed => Run(parsed.GetValue(target), parsed.InvocationConfiguration.Output));
        return command;
    }

    private static int Run(FileSystemInfo? target, TextWriter output)
    {
        var adoption = Adoption.Plan(ProjectOptions.Find(target, takesSolutions: true), Tool.Version);
        if (adoption.Findings.Any(finding => finding.IsError))
        {
            output.WriteLine("Nothing was changed.");
            return FindingOutput.Write(output, adoption.Findings, "text");
        }

        foreach (var warning in adoption.Findings)
        {
            output.WriteLine(warning);
        }

        if (adoption.Edits.Count == 0)
        {
            output.WriteLine("Nothing needs to change.");
            return Tool.Clean;
        }

        TextFile.SaveAll(adoption.Edits);
        foreach (var file in adoption.Edits)
        {
            output.WriteLine($"Changed {Path.GetRelativePath(Directory.GetCurrentDirectory(), file.Path)}");
        }

        output.WriteLine(
            "Next, declare a module in a library, with a file such as greeter.abstract.cs, or draft a schema with ioclink env init."
        );
        return Tool.Clean;
    }
}
