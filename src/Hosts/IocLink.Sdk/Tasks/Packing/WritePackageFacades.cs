using IocLink.Linking.Packing;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class WritePackageFacades : IocLinkTask
{
    [Required]
    public string Assembly { get; set; } = "";

    /// <summary>The name of the assembly's folder under <c>lib</c>.</summary>
    [Required]
    public string Framework { get; set; } = "";

    [Required]
    public string Directory { get; set; } = "";

    [Output]
    public ITaskItem[] Files { get; private set; } = [];

    protected override void Run()
    {
        var folder = $"{PackageTargets.Folder}/{PackageTargets.FacadesFolder}/{Framework}/";
        var facades = PackedAssembly.WriteFacades(Assembly, Directory, CacheLog);
        Files = [.. facades.Select(module => Items.Create(module.Facade, ("PackagePath", folder)))];
    }
}
