using System.CommandLine;
using IocLink.Cli.Extracting;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;

namespace IocLink.Cli.Commands;

internal static class ExtractCommand
{
    public static Command Create()
    {
        var module = new Option<string>("--module")
        {
            Description = "The module's name.",
            HelpName = "@NAME",
            Required = true,
        };
        var types = new Option<string[]>("--type")
        {
            Description = "A type to declare. May be repeated. The default is the public types that other projects use.",
            HelpName = "NAME",
        };
        var into = new Option<FileSystemInfo>("--into")
        {
            Description = "The library that is to declare the module, or its folder.",
            HelpName = "MOTHERBOARD",
            Required = true,
        }.AcceptExistingOnly();
        var solution = new Option<FileInfo>("--solution")
        {
            Description = "The solution to update. The default is the nearest one that lists the project.",
            HelpName = "FILE",
        }.AcceptExistingOnly();
        var dryRun = new Option<bool>("--dry-run") { Description = "Print the changes as a diff, and make none." };
        var format = FindingOutput.FormatOption("text", "json", "sarif", "github");
        var command = new Command("extract", "Put a project's types behind a link, and replace the references to it.")
        {
            module,
            types,
            into,
            solution,
            dryRun,
            format,
        };
        var options = new ProjectOptions(command);
        command.SetAction(parsed =>
        {
            var board = ProjectOptions.Find(parsed.GetRequiredValue(into), takesSolutions: false);
            var name = new ModuleName(parsed.GetRequiredValue(module));
            var request = new Request(options.Project(parsed), name, board, parsed.GetValue(types) ?? []);
            var report = new Report(parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error, parsed.GetValue(format))
            {
                Subject = options.Project(parsed),
            };
            if (request.Check().ToList() is [_, ..] mistakes)
            {
                return report.Refuse(mistakes);
            }

            var search = SolutionSearch.For(request, parsed.GetValue(solution)?.FullName);
            var survey = Survey.Run(search, [.. options.MSBuildArguments(parsed)], report.Error);
            if (survey.Solution is null)
            {
                return report.Refuse(survey.Errors);
            }

            return report.Finish(Extraction.Plan(request, survey.Solution, Tool.Version), parsed.GetValue(dryRun));
        });
        return command;
    }

    /// <summary>Saves or shows a plan.</summary>
    internal sealed record Report(TextWriter Output, TextWriter Error, string? Format)
    {
        public string Subject { get; init; } = "";

        // A program that reads the findings gets nothing else.
        private TextWriter Prose => Format == "text" ? Output : Error;

        public int Refuse(IReadOnlyList<Finding> findings)
        {
            Prose.WriteLine("Nothing was changed.");
            return FindingOutput.Write(Output, findings, Format, Subject);
        }

        public int Finish(Extraction extraction, bool isDryRun)
        {
            if (extraction.IsBlocked)
            {
                return Refuse(extraction.Findings);
            }

            if (!isDryRun && Save(extraction.Edits) is { } failure)
            {
                return Refuse([failure]);
            }

            foreach (var note in extraction.Edits.All.Count == 0 ? ["Nothing needs to change."] : extraction.Notes)
            {
                Prose.WriteLine(note);
            }

            foreach (var edit in extraction.Edits.All)
            {
                Show(edit, isDryRun);
            }

            var isSilent = Format == "text" && extraction.Findings.Count == 0;
            return isSilent ? Tool.Clean : FindingOutput.Write(Output, extraction.Findings, Format, Subject);
        }

        private static Finding? Save(FileEdits edits)
        {
            try
            {
                edits.Save();
                return null;
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                return FindingException.Explain(failure, new Place("ioclink"));
            }
        }

        private void Show(FileEdit edit, bool isDryRun)
        {
            var path = Path.GetRelativePath(Directory.GetCurrentDirectory(), edit.Path).Replace('\\', '/');
            if (isDryRun)
            {
                UnifiedDiff.Write(Prose, path, edit.Before?.TextWithMark, edit.After?.TextWithMark);
            }
            else
            {
                Prose.WriteLine($"{edit.Verb} {path}");
            }
        }
    }
}
