using System.CommandLine;

namespace IocLink.Cli.Commands;

internal static class EnvCommand
{
    public static Command Create() =>
        new("env", "Work with .env files and their schema.")
        {
            EnvPrintCommand.Create(),
            EnvSchemaCommands.Check(),
            EnvSchemaCommands.Example(),
            EnvSchemaCommands.Types(),
            EnvInitCommand.Create(),
            EnvScanCommand.Create(),
            EnvApplyCommand.Create(),
        };

    public static Option<DirectoryInfo> DirectoryOption() =>
        new Option<DirectoryInfo>("--dir")
        {
            Description = "The folder of the .env files.",
            HelpName = "DIR",
            DefaultValueFactory = _ => new DirectoryInfo("."),
        }.AcceptExistingOnly();

    public static Option<string> PrefixOption() =>
        new("--prefix") { Description = "What the names of client variables start with.", DefaultValueFactory = _ => "PUBLIC_" };
}
