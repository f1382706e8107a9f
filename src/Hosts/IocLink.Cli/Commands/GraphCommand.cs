using System.CommandLine;
using IocLink.Cli.Inspecting.Graphs;
using IocLink.Cli.Output;
using IocLink.Cli.Projects;
using IocLink.Linking.Compiling;

namespace IocLink.Cli.Commands;

internal static class GraphCommand
{
    public static Command Create()
    {
        var format = FindingOutput.FormatOption("text", "json", "mermaid");
        var command = new Command("graph", "Build, and show who declares, uses and implements each module, and which members nobody uses.")
        {
            format,
        };
        var options = new ProjectOptions(command, takesSolutions: true);
        command.SetAction(parsed => Run(parsed, options, parsed.GetValue(format)));
        return command;
    }

    private static int Run(ParseResult parsed, ProjectOptions options, string? format)
    {
        var output = parsed.InvocationConfiguration.Output;
        var error = parsed.InvocationConfiguration.Error;
        var (run, projects) = Describe(options.Project(parsed), options.MSBuildArguments(parsed), error);
        var modules = ModuleGraph.Of(projects, run.Succeeded);
        var graph = format switch
        {
            "json" => GraphOutput.Json(modules),
            "mermaid" => GraphOutput.Mermaid(modules),
            _ => GraphOutput.Tree(modules, Directory.GetCurrentDirectory(), Colours.For(output)),
        };
        output.WriteLine(graph);
        if (format == "mermaid" && MermaidChart.Excess(graph) is { } excess)
        {
            error.WriteLine(excess);
        }

        if (run.Succeeded)
        {
            return Tool.Clean;
        }

        error.WriteLine("The build failed, so the graph shows only what the project files say.");
        return FindingOutput.Write(error, [.. run.Findings.Where(finding => finding.IsError)], "text");
    }

    private static (MSBuildRun Run, List<ProjectDescription> Projects) Describe(
        string project,
        IEnumerable<string> arguments,
        TextWriter error
    )
    {
        var folder = Directory.CreateTempSubdirectory("ioclink-graph-");
        try
        {
            var run = MSBuildRun.Build(project, [ProjectOptions.Property("_IocLinkGraphFolder", folder.FullName)!, .. arguments], error);
            var descriptions = folder.GetFiles().Select(file => ProjectDescription.Parse(File.ReadAllText(file.FullName)));
            return (run, [.. descriptions.OrderBy(description => description.Assembly, StringComparer.Ordinal)]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
