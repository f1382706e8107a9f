using IocLink.Core.Diagnostics;
using IocLink.Core.Formats;
using IocLink.GeneratedModules.Planning;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class MakeModules : IocLinkTask
{
    /// <summary>True for an editor, which runs a loader only if it has no result yet.</summary>
    public bool KeepsLastResults { get; set; }

    public ITaskItem[] Orders { get; set; } = [];

    /// <summary><c>true</c>, or the modules whose loaders must run whatever is cached.</summary>
    public string Refresh { get; set; } = "";

    [Required]
    public ITaskItem Cli { get; set; } = null!;

    public string CompiledAssembly { get; set; } = "";

    [Output]
    public ITaskItem[] Sources { get; private set; } = [];

    [Output]
    public ITaskItem[] Watched { get; private set; } = [];

    /// <summary>Whether the project has not compiled since some loader's source was written.</summary>
    [Output]
    public bool HasUntriedCode { get; private set; }

    protected override void Run()
    {
        var results = Orders.Select(item => ModuleOrder.Parse(File.ReadAllText(item.FullPath()))).Select(order => (Order: order, Result: Make(order))).ToList();
        Report(results.SelectMany(result => result.Result.Findings).Distinct());
        var made = results.Where(result => !result.Result.HasErrors).Select(result => result.Order).ToList();
        Sources = [.. made.Select(order => Items.Create(order.SourcePath))];
        Watched = [.. results.SelectMany(result => result.Result.FilesToWatch(result.Order)).Select(file => Items.Create(file))];
        HasUntriedCode = !InEditor && made.Any(order => order.HasLoader && File.GetLastWriteTimeUtc(order.SourcePath) >= File.GetLastWriteTimeUtc(CompiledAssembly));
    }

    private ModuleResult Make(ModuleOrder order)
    {
        if (KeepsLastResults && order.HasLoader && ModuleResult.Last(order) is { } last)
        {
            return last;
        }

        if (order.OwnLoader is { IsCompiled: false } code)
        {
            ModuleResult.Forget(order);
            return new ModuleResult { Findings = [CompilerErrors.InLoader(order.LoaderSource, order.Module, CompilerErrors.Read(code.ErrorLogPath))] };
        }

        var refreshes = ModuleItem.SplitList(Refresh).Any(name => name.Equals("true", StringComparison.OrdinalIgnoreCase) || new ModuleName(name) == order.Module);
        return ModuleResult.Ensure(order, new ModuleRun(Environment.GetEnvironmentVariable, DateTime.UtcNow, refreshes), () => RunTool(order));
    }

    private ModuleResult RunTool(ModuleOrder order)
    {
        Log.LogMessage(MessageImportance.Normal, "Generating {0}.", order.Module);
        File.Delete(order.RunningPath);
        try
        {
            return ModuleResult.Parse(CliProcess.Run(Cli, "module", order.Path, order.TimeLimit, cause => Rules.LoaderFailed.At(
                File.Exists(order.RunningPath) ? Records.PlaceAt(Records.Parse(File.ReadAllText(order.RunningPath))["place"].First(), 0) : order.Place,
                $"The loader of {order.Module} {cause}. Look for a loop, a wait, an exit or endless recursion in it, or raise the module's Timeout.")));
        }
        catch (FindingException failure)
        {
            return new ModuleResult { Findings = [failure.Finding] };
        }
    }
}
