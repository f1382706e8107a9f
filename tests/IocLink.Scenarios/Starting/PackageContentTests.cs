using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace IocLink.Scenarios.Starting;

public class PackageContentTests
{
    [Theory]
    [InlineData("IocLink.Sdk")]
    [InlineData("IocLink.Cli")]
    [InlineData("IocLink.Templates")]
    public void A_package_has_its_readme_licence_version_and_symbols(string id)
    {
        using var package = ZipFile.OpenRead(Packages.FileOf(id));
        var manifest = new StreamReader(package.GetEntry($"{id}.nuspec").Open()).ReadToEnd();

        Assert.All([$"<version>{Packages.Version}<", "<license type=\"expression\">MIT<", "<readme>README.md<"], part =>
            Assert.Contains(part, manifest)
        );
        Assert.NotNull(package.GetEntry("README.md"));
        Assert.All(
            package.Entries.Where(entry =>
                entry.Name.StartsWith("ioclink", StringComparison.OrdinalIgnoreCase)
                && entry.Name.EndsWith(".dll", StringComparison.Ordinal)
            ),
            entry =>
            {
                using var image = new MemoryStream();
                entry.Open().CopyTo(image);
                Assert.Contains(new PEReader([.. image.ToArray()]).ReadDebugDirectory(), debug =>
                    debug.Type == DebugDirectoryEntryType.EmbeddedPortablePdb
                );
            }
        );
    }
}
