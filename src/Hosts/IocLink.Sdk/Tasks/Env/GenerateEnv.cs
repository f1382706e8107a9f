using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Env.Building;
using IocLink.Generated;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class GenerateEnv : EnvTask
{
    [Required]
    public ITaskItem Cli { get; set; } = null!;

    public string TimeLimit { get; set; } = "";

    /// <summary>True for a library or a browser app, whose rules a published client must carry.</summary>
    public bool MayReachBrowser { get; set; }

    [Output]
    public ITaskItem[] Sources { get; private set; } = [];

    [Output]
    public ITaskItem[] StampFile { get; private set; } = [];

    [Output]
    public ITaskItem[] StaleClientRules { get; private set; } = [];

    protected override void Run()
    {
        var request = EnvRequest.Read(Directory);
        var result = EnvResponse.Ensure(request, Environment.GetEnvironmentVariable, () =>
            EnvResponse.Parse(
                RunTool(
                    Cli,
                    new ToolStep("env", Path.Combine(Directory, EnvRequest.FileName))
                    {
                        TimeLimit = Seconds(TimeLimit, "IocLinkTimeLimit"),
                        ExplainSilence = cause =>
                            Rules.SchemaCodeFailed.At(
                                new Place(request.Settings.Files[0], 1, 1),
                                $"The schema's code {cause}. Look for a loop, a wait or an exit in its rules and transforms, or raise IocLinkTimeLimit."
                            ),
                    }
                )
            )
        );
        foreach (var line in result.Listing)
        {
            Log.LogMessage(MessageImportance.High, "  {0}: {1}", request.AssemblyName, line);
        }

        if (!Report(result.Findings) || !request.GeneratesEnv)
        {
            return;
        }

        Sources = [.. result.Sources.Select(path => Items.Create(path))];
        StampFile = [Items.Create(request.StampPath)];
        if (
            MayReachBrowser
            && result.ClientSources.Count > 0
            && request.ClientRules.NeedsCompiling("", result.ClientSources.Append(request.Schema.AssemblyPath), CacheLog)
        )
        {
            StaleClientRules = [request.ClientRules.ToItem(result.ClientSources)];
        }

        var pointer = Path.Combine(Directory, request.AssemblyName + EnvReader.PointerExtension);
        GeneratedFile.DeleteOthers(Directory, "*" + EnvReader.PointerExtension, result.ReadsAtStartup ? [pointer] : []);
        if (result.ReadsAtStartup)
        {
            GeneratedFile.Write(pointer, request.EnvDirectory);
        }
    }
}
