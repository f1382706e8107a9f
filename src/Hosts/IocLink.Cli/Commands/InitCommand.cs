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
        var command = new Command("init", "Add the SDK to each C# project of a solution, and pin its version. It is safe to repeat.")
        {
            target,
        };
        command.SetAction(parsed =>
        {
            var output = parsed.InvocationConfiguration.Output;
            var adoption = Adoption.Plan(ProjectOptions.Find(parsed.GetValue(target), takesSolutions: true), Tool.Version);
            if (adoption.Findings.Any(finding => finding.IsError))
            {
                output.WriteLine("Nothing was changed.");
                return FindingOutput.Write(output, adoption.Findings, "text");
            }

            adoption.Findings.ToList().ForEach(output.WriteLine);
            TextFile.SaveAll(adoption.Edits);
            adoption
                .Edits.Select(file => $"Changed {Path.GetRelativePath(Directory.GetCurrentDirectory(), file.Path)}")
                .ToList()
                .ForEach(output.WriteLine);
            output.WriteLine(
                adoption.Edits.Count == 0
                    ? "Nothing needs to change."
                    : "Next, declare a module in a library, with a file such as greeter.abstract.cs."
            );
            return Tool.Clean;
        });
        return command;
    }
}
