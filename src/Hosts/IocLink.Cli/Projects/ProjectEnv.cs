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
        var (project, response) = (options.Project(parsed), Path.GetTempFileName());
        try
        {
            MSBuildRun Ask(params string[] more) =>
                MSBuildRun.Of(
                    project,
                    [
                        "-t:_IocLinkInspectEnv",
                        ProjectOptions.Property("_IocLinkResponseFile", response)!,
                        .. options.MSBuildArguments(parsed),
                        .. more,
                    ]
                );

            // Most schemas use no other project, and then none has to be built.
            var run = Ask("-p:BuildProjectReferences=false");
            run = run.Findings.Any(finding => finding.IsError && finding.Rule.Id is "CS0246" or "CS0234" or "CS0103") ? Ask() : run;
            if (run.Findings.Any(finding => finding.Rule.Id == "MSB4057"))
            {
                throw new FindingException(
                    Rules.InvalidSetting.At(
                        new Place(project, 1, 1),
                        "This is no project that uses IocLink. Add <Sdk Name=\"IocLink.Sdk\" /> to it, or run ioclink init."
                    )
                );
            }

            var requests = File.ReadAllLines(response)
                .Where(directory => File.Exists(Path.Combine(directory, EnvRequest.FileName)))
                .Select(EnvRequest.Read)
                .Where(request => File.Exists(request.ReportPath))
                .ToList();
            return new ProjectEnv(run.Findings, requests.Count > 0 && requests[0].Project == project ? requests : []);
        }
        finally
        {
            File.Delete(response);
        }
    }
}
