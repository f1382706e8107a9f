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
        var directory = EnvCommand.DirectoryOption();
        var prefix = EnvCommand.PrefixOption();
        var format = FindingOutput.FormatOption("text", "json");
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
            bool IsHidden(string name) => !parsed.GetValue(reveal) && SecretPolicy.IsHiddenInPrint(name, parsed.GetRequiredValue(prefix));
            var folder = parsed.GetRequiredValue(directory).FullName;
            var asJson = parsed.GetValue(format) == "json";
            return Print(folder, parsed.GetRequiredValue(mode), IsHidden, asJson, parsed.InvocationConfiguration);
        });
        return command;
    }

    private static int Print(string folder, string mode, Func<string, bool> isHidden, bool asJson, InvocationConfiguration console)
    {
        var files = new Dotenv(folder, mode, Environment.GetEnvironmentVariable, isHidden);
        var findings = DotenvFindings.Of(files, files.Names, isHidden, new Place(folder));
        findings.ForEach(console.Error.WriteLine);
        if (findings.Any(finding => finding.IsError))
        {
            return Tool.HasFindings;
        }

        var values = files.Names.ToDictionary(name => name, name => SecretPolicy.TextToPrint(files.Resolve(name), isHidden(name)));
        if (asJson)
        {
            console.Output.WriteLine(JsonSerializer.Serialize(values, FindingOutput.Json));
            return Tool.Clean;
        }

        foreach (var (name, text) in values)
        {
            console.Output.WriteLine($"{name}={JsonSerializer.Serialize(text, FindingOutput.Json)}  # {OriginOf(files.Resolve(name)!)}");
        }

        return Tool.Clean;
    }

    private static string OriginOf(DotenvValue value) =>
        value.Origin is { } origin ? $"{Path.GetFileName(origin.File)}:{origin.Line}" : "the process";
}
