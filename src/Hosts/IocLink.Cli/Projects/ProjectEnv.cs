using System.CommandLine;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;

namespace IocLink.Cli.Projects;

/// <summary>A project's environment, as its own build evaluates it.</summary>
/// <param name="Findings">What the build reported.</param>
/// <param name="Requests">The project's own and then its libraries', or none if its schema does not compile.</param>
internal sealed record ProjectEnv(IReadOnlyList<Finding> Findings, IReadOnlyList<EnvRequest> Requests)
{
    public static ProjectEnv Of(ProjectOptions options, ParseResult parsed)
    {
        var project = options.Project(parsed);
        var responsePath = Path.GetTempFileName();
        try
        {
            var run = Inspect(project, responsePath, options.MSBuildArguments(parsed));
            var requests = ReadRequests(responsePath);
            var hasOwnRequest = requests.Count > 0 && requests[0].Project == project;
            return new ProjectEnv(run.Findings, hasOwnRequest ? requests : []);
        }
        finally
        {
            File.Delete(responsePath);
        }
    }

    private static MSBuildRun Inspect(string project, string responsePath, IEnumerable<string> userArguments)
    {
        string[] arguments = ["-t:_IocLinkInspectEnv", ProjectOptions.Property("_IocLinkResponseFile", responsePath)!, .. userArguments];

        // Most schemas use no other project, and then none has to be built.
        var run = MSBuildRun.Of(project, [.. arguments, "-p:BuildProjectReferences=false"]);
        if (run.Findings.Any(IsUnknownName))
        {
            run = MSBuildRun.Of(project, arguments);
        }

        if (run.Findings.Any(IsUnknownTarget))
        {
            const string Message = "This project does not use IocLink. Add <Sdk Name=\"IocLink.Sdk\" /> to it, or run ioclink init.";
            throw new FindingException(Rules.InvalidSetting.At(new Place(project, 1, 1), Message));
        }

        return run;
    }

    private static bool IsUnknownName(Finding finding) => finding is { IsError: true, Rule.Id: "CS0246" or "CS0234" or "CS0103" };

    private static bool IsUnknownTarget(Finding finding) => finding.Rule.Id == "MSB4057";

    private static List<EnvRequest> ReadRequests(string responsePath)
    {
        var directories = File.ReadAllLines(responsePath).Where(directory => File.Exists(Path.Combine(directory, EnvRequest.FileName)));
        return [.. directories.Select(EnvRequest.Read).Where(request => File.Exists(request.ReportPath))];
    }
}
