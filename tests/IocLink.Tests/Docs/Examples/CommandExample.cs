using IocLink.Cli.Extracting;
using IocLink.Core.Formats;
using IocLink.Examples;
using IocLink.Tests.Hosts.Cli.Extracting;
using IocLink.Tests.Support;

namespace IocLink.Tests.Docs.Examples;

/// <summary>Runs an example of <c>ioclink init</c> or <c>ioclink extract</c> on an <see cref="ExistingSolution"/>.</summary>
internal static class CommandExample
{
    public static void Run(Example example, Outcome outcome)
    {
        using var solution = new ExistingSolution();
        foreach (var (path, text) in example.Files)
        {
            solution.Write(path, text);
        }

        var command = Assert.Single(example.Commands);
        switch (command.Words)
        {
            case ["ioclink", "init", var target]:
                RunTool(outcome, "init", solution.Folder[target]);
                break;
            case ["ioclink", "extract", var plugin, ..]:
                var module = new ModuleName(command.ValuesOf("--module").Single());
                var motherboard = solution.FileOf(command.ValuesOf("--into").Single());
                outcome.Report(
                    solution.Plan(new Request(solution.FileOf(plugin), module, motherboard, command.ValuesOf("--type"))).Findings
                );
                break;
            default:
                throw new NotSupportedException(command.ToString());
        }
    }

    public static void RunTool(Outcome outcome, params string[] arguments)
    {
        var run = CliRun.Of(arguments);
        outcome.Report(run.Output + run.Error);
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
    }
}
