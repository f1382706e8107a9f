using IocLink.Linking.Compiling;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

/// <summary>A task that needs to know what its project declares, uses and implements.</summary>
public abstract class ModuleTask : IocLinkTask
{
    [Required]
    public string AssemblyName { get; set; } = "";

    /// <summary>The folder for working files.</summary>
    [Required]
    public string Directory { get; set; } = "";

    public ITaskItem[] AbstractFiles { get; set; } = [];

    public ITaskItem[] Uses { get; set; } = [];

    public ITaskItem[] Implements { get; set; } = [];

    protected ProjectModules Modules =>
        new(
            Project,
            AssemblyName,
            [.. AbstractFiles.Select(Items.Module).Distinct()],
            [.. Uses.Select(item => item.ToProjectItem("VirtualReference")).Where(item => !item.Module.IsEnv)],
            [.. Implements.Select(Items.ToImplementation)]
        );
}
