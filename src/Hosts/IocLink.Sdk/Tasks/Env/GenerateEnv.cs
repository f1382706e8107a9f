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
        var response = EnvResponse.Ensure(request, IocLink.Env.ProcessVariables.All(), CacheLog, () => RunSchema(request));
        foreach (var line in response.Listing)
        {
            Log.LogMessage(MessageImportance.High, "  {0}: {1}", request.AssemblyName, line);
        }

        Report(response.Findings);
        if (response.HasErrors || !request.GeneratesEnv)
        {
            return;
        }

        Sources = [.. response.Sources.Select(path => Items.Create(path))];
        StampFile = [Items.Create(request.StampPath)];
        StaleClientRules = FindStaleClientRules(request, response);
        UpdatePointer(request, response.ReadsAtStartup);
    }

    private static Finding ExplainSilence(EnvRequest request, string cause)
    {
        const string Remedy = "Look for a loop, a wait or an exit in its rules and transforms, or raise IocLinkTimeLimit.";
        return Rules.SchemaCodeFailed.At(new Place(request.Settings.Files[0], 1, 1), $"The schema's code {cause}. {Remedy}");
    }

    private EnvResponse RunSchema(EnvRequest request)
    {
        var step = new ToolStep("env", Path.Combine(Directory, EnvRequest.FileName))
        {
            TimeLimit = Seconds(TimeLimit, "IocLinkTimeLimit"),
            ExplainSilence = cause => ExplainSilence(request, cause),
        };
        return EnvResponse.Parse(RunTool(Cli, step));
    }

    private ITaskItem[] FindStaleClientRules(EnvRequest request, EnvResponse response)
    {
        if (!MayReachBrowser || response.ClientSources.Count == 0)
        {
            return [];
        }

        if (!request.ClientRules.NeedsCompiling("", response.ClientSources.Append(request.Schema.AssemblyPath), CacheLog))
        {
            return [];
        }

        return [request.ClientRules.ToItem(response.ClientSources)];
    }

    /// <summary>The pointer tells a program that reads at start-up where its .env files are.</summary>
    private void UpdatePointer(EnvRequest request, bool isNeeded)
    {
        var pointer = Path.Combine(Directory, request.AssemblyName + EnvReader.PointerExtension);
        GeneratedFile.DeleteOthers(Directory, "*" + EnvReader.PointerExtension, isNeeded ? [pointer] : []);
        if (isNeeded)
        {
            GeneratedFile.Write(pointer, request.EnvDirectory);
        }
    }
}
