using System.CommandLine;
using System.Text.Json;
using IocLink.Cli.Output;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Generated;

namespace IocLink.Cli.Commands;

internal static class EnvPrintCommand
{
    public static Command Create()
    {
        var (directory, prefix, format) = (
            EnvCommand.DirectoryOption(),
            EnvCommand.PrefixOption(),
            FindingOutput.FormatOption("text", "json")
        );
        var mode = new Option<string>("--mode")
        {
            Description = "Which files to read besides .env and .env.local.",
            DefaultValueFactory = _ => "development",
        };
        var reveal = new Option<bool>("--reveal")
        {
            Description = "Show every value. Otherwise only client variables are shown, since any other may be a secret.",
        };
        var command = new Command("print", "Print the variables of the .env files as a build resolves them. Needs no schema.")
        {
            directory,
            mode,
            reveal,
            prefix,
            format,
        };
        command.SetAction(parsed =>
        {
            var (output, folder) = (parsed.InvocationConfiguration.Output, parsed.GetRequiredValue(directory).FullName);
            bool IsHidden(string name) =>
                !parsed.GetValue(reveal)
                && (
                    !name.StartsWith(parsed.GetRequiredValue(prefix), StringComparison.Ordinal)
                    || IocLink.Env.VariableNames.LooksSecret(name)
                );
            var files = new Dotenv(folder, parsed.GetRequiredValue(mode), Environment.GetEnvironmentVariable, IsHidden);
            var findings = DotenvFindings.Of(files, files.Names, IsHidden, new Place(folder));
            findings.ForEach(parsed.InvocationConfiguration.Error.WriteLine);
            if (findings.Any(finding => finding.IsError))
            {
                return Tool.HasFindings;
            }

            var values = files.Names.ToDictionary(
                name => name,
                name => files.Resolve(name) is { HeldSecret: null } value && !IsHidden(name) ? value.Text : EnvSecrets.Mask
            );
            output.Write(
                parsed.GetValue(format) == "json"
                    ? JsonSerializer.Serialize(values, FindingOutput.Json) + Environment.NewLine
                    : string.Concat(
                        values.Select(pair =>
                            $"{pair.Key}={JsonSerializer.Serialize(pair.Value, FindingOutput.Json)}  # {OriginOf(files.Resolve(pair.Key)!)}{Environment.NewLine}"
                        )
                    )
            );
            return Tool.Clean;
        });
        return command;
    }

    private static string OriginOf(DotenvValue value) =>
        value.Origin is { } origin ? $"{Path.GetFileName(origin.File)}:{origin.Line}" : "the process";
}
