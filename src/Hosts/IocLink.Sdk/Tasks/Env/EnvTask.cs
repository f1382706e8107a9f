using IocLink.Env.Building;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>A task that needs a project's settings for the environment.</summary>
public abstract class EnvTask : IocLinkTask
{
    /// <summary>The folder for working files, with the settings as metadata.</summary>
    [Required]
    public ITaskItem Env { get; set; } = null!;

    protected string Directory => Env.FullPath();

    protected EnvSetup Setup =>
        new(
            Env.GetMetadata("Mode"),
            Env.GetMetadata("Prefix"),
            Env.GetMetadata("Validation"),
            Env.GetMetadata("Side"),
            Env.GetMetadata("ServerOnClient")
        );
}
