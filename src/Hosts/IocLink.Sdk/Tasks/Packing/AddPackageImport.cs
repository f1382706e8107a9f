using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.Linking.Packing;
using Microsoft.Build.Framework;

namespace IocLink.Sdk.Tasks;

public sealed class AddPackageImport : IocLinkTask
{
    [Required]
    public string PackageId { get; set; } = "";

    public ITaskItem[] Packed { get; set; } = [];

    [Output]
    public ITaskItem[] Import { get; private set; } = [];

    protected override void Run()
    {
        if (PackageTargets.ImportName(PackageId, Packed.SelectMany(PathsInPackage)) is { } name)
        {
            var folder = Path.GetDirectoryName(Packed.First(file => file.IsTrue("IocLinkImport")).FullPath())!;
            var path = Path.Combine(folder, name);
            GeneratedFile.Write(path, $"<Project>\n  {PackageTargets.ImportLine}\n</Project>\n");
            Import = [Items.Create(path, ("PackagePath", "buildTransitive"))];
            return;
        }

        if (!Packed.Any(ImportsPackageTargets))
        {
            var message =
                "The package's own build files leave no room for IocLink's. "
                + $"Add {PackageTargets.ImportLine} to its file in buildTransitive, with one more ../ if that is in a framework's folder.";
            Report([Rules.InvalidSetting.At(ProjectPlace, message)]);
        }
    }

    // PackagePath is a list, of folders or of files.
    private static IEnumerable<string> PathsInPackage(ITaskItem file)
    {
        foreach (var target in file.GetMetadata("PackagePath").Split(';'))
        {
            var isFile = Path.GetExtension(target) == Path.GetExtension(file.ItemSpec);
            yield return isFile ? target : $"{target}/{file.GetMetadata("RecursiveDir")}{Path.GetFileName(file.ItemSpec)}";
        }
    }

    private static bool ImportsPackageTargets(ITaskItem file) =>
        Path.GetExtension(file.ItemSpec) is ".targets" or ".props"
        && File.ReadAllText(file.FullPath()).Contains($"{PackageTargets.Folder}/{PackageTargets.FileName}");
}
