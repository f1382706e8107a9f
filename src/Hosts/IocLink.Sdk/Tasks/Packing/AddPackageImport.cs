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
        // PackagePath is a list, of folders or of files.
        var paths = Packed.SelectMany(
            file => file.GetMetadata("PackagePath").Split(';'),
            (file, to) =>
                Path.GetExtension(to) == Path.GetExtension(file.ItemSpec)
                    ? to
                    : $"{to}/{file.GetMetadata("RecursiveDir")}{Path.GetFileName(file.ItemSpec)}"
        );
        if (PackageTargets.ImportName(PackageId, paths) is { } name)
        {
            var path = Path.Combine(Path.GetDirectoryName(Packed.First(file => file.IsTrue("IocLinkImport")).FullPath())!, name);
            GeneratedFile.Write(path, $"<Project>\n  {PackageTargets.ImportLine}\n</Project>\n");
            Import = [Items.Create(path, ("PackagePath", "buildTransitive"))];
        }
        else if (
            !Packed.Any(file =>
                Path.GetExtension(file.ItemSpec) is ".targets" or ".props"
                && File.ReadAllText(file.FullPath()).Contains($"{PackageTargets.Folder}/{PackageTargets.FileName}")
            )
        )
        {
            Report([
                Rules.InvalidSetting.At(
                    ProjectPlace,
                    $"The package's own build files leave no room for IocLink's. Add {PackageTargets.ImportLine} to its file in buildTransitive, with one more ../ if that is in a framework's folder."
                ),
            ]);
        }
    }
}
