using System.CommandLine;
using System.Runtime.InteropServices;
using IocLink.Checking.Files;
using IocLink.Cli.Output;

namespace IocLink.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create()
    {
        var contract = new Argument<FileSystemInfo>("CONTRACT")
        {
            Description = "The assembly that callers were compiled against, or a folder of them.",
        }.AcceptExistingOnly();
        var plugin = new Argument<FileSystemInfo>("IMPL")
        {
            Description = "The assembly that they will run against, or a folder of them with the same file names.",
        }.AcceptExistingOnly();
        var references = new Option<DirectoryInfo[]>("--reference")
        {
            Description = "A folder with assemblies that either side needs. May be repeated.",
            HelpName = "DIR",
        }.AcceptExistingOnly();
        var format = FindingOutput.FormatOption();
        var command = new Command("compare", "Check that code compiled against one assembly can run against another.")
        {
            contract,
            plugin,
            references,
            format,
        };
        command.SetAction(parsed =>
        {
            var referenceFolders = parsed.GetValue(references) ?? [];
            var findings = FileComparison.Compare(
                parsed.GetRequiredValue(contract).FullName,
                parsed.GetRequiredValue(plugin).FullName,
                [.. referenceFolders.Select(folder => folder.FullName)],
                RuntimeEnvironment.GetRuntimeDirectory()
            );
            return FindingOutput.Write(parsed.InvocationConfiguration.Output, findings, parsed.GetValue(format));
        });
        return command;
    }
}
