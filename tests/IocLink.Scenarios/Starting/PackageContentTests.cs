using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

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

    [Theory]
    [InlineData("IocLink.Sdk")]
    [InlineData("IocLink.Cli")]
    public void The_notices_name_each_bundled_library(string id)
    {
        using var package = ZipFile.OpenRead(Packages.FileOf(id));
        var rows = Regex.Matches(TextOf(package, "THIRD-PARTY-NOTICES.md"), @"^\| ([\w.]+) \|", RegexOptions.Multiline);
        var bundled = package.Entries.Select(entry => entry.Name).Where(name => Regex.IsMatch(name, @"(?i)^(?!ioclink).*\.dll$"));

        Assert.All(bundled, name => Assert.Contains(rows, row => name.StartsWith(row.Groups[1].Value, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_tool_runs_on_the_newest_runtime()
    {
        using var package = ZipFile.OpenRead(Packages.FileOf("IocLink.Cli"));

        Assert.Contains("\"rollForward\": \"LatestMajor\"", TextOf(package, "tools/net10.0/any/ioclink.runtimeconfig.json"));
    }

    [Fact]
    public void The_packed_readme_keeps_its_text_and_has_no_relative_link()
    {
        using var package = ZipFile.OpenRead(Packages.FileOf("IocLink.Sdk"));
        static string WithoutLinks(string text) => Regex.Replace(text, @"\[([^\]]+)\]\([^)\s]+\)", "$1").Trim();

        Assert.DoesNotMatch(@"\]\((?!https:|#)", TextOf(package, "README.md"));
        Assert.Equal(WithoutLinks(File.ReadAllText(Repository.PathOf("README.md"))), WithoutLinks(TextOf(package, "README.md")));
    }

    [Theory]
    [InlineData("git@host.test:team/link.git", "https://host.test/team/link")]
    [InlineData("ssh://git@host.test:22/team/link", "https://host.test/team/link")]
    [InlineData("https://bot:token@host.test/team/link.git", "https://host.test/team/link")]
    [InlineData("file:///src/link", "")]
    public void The_address_comes_from_a_git_remote_on_the_web(string remote, string address)
    {
        using var solution = new Solution().Write(
            "Address.proj",
            $"""<Project><Import Project="{Repository.PathOf("src/Packing.targets")}" /><Target Name="InitializeSourceControlInformation" /></Project>"""
        );

        var found = solution.DotNet("msbuild", "-t:FindAddresses", $"-p:ScmRepositoryUrl={remote}", "-getProperty:RepositoryUrl");

        Assert.Equal(address, found.Succeeds().Output.Trim());
    }

    private static string TextOf(ZipArchive package, string name) => new StreamReader(package.GetEntry(name).Open()).ReadToEnd();
}
