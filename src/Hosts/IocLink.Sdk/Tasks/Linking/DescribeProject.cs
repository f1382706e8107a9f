using IocLink.Core.Caching;
using IocLink.Core.Formats;
using IocLink.Linking.Compiling;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class DescribeProject : ModuleTask
{
    public string[] Generates { get; set; } = [];

    [Required]
    public string Assembly { get; set; } = "";

    public string[] Packages { get; set; } = [];

    public bool IsApp { get; set; }

    /// <summary>Where the descriptions of all projects go.</summary>
    [Required]
    public string Folder { get; set; } = "";

    protected override void Run()
    {
        var description = new ProjectDescription(AssemblyName, Assembly, Directory)
        {
            IsApp = IsApp,
            Declares = Modules.Declares,
            Uses = [.. Uses.Select(item => new ModuleName(item.ItemSpec))],
            Implements = [.. Implements.Select(item => new ModuleName(item.ItemSpec))],
            Generates = [.. Generates.Select(name => new ModuleName(name))],
            Packages = Packages,
        };
        GeneratedFile.Write(Path.Combine(Folder, ContentHash.Of(Assembly)), description.ToString());
    }
}
