using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.Json;

namespace IocLink.Scenarios.Starting;

public class FirstMinutesTests
{
    [Fact]
    public void The_templates_make_a_tested_solution_which_the_tool_draws_and_checks()
    {
        using var solution = new Solution();
        File.Delete(solution["global.json"]);
        File.Delete(solution["Directory.Build.props"]);
        void New(params string[] arguments) =>
            solution.DotNet(["new", .. arguments, "--debug:custom-hive", solution["../hive"]]).Succeeds();

        New("install", Packages.FileOf("IocLink.Templates"));
        New("ioclink", "-n", "My-Shop", "-o", ".");
        New("ioclink-plugin", "-n", "My-Shop.French");
        solution.DotNet("test").Succeeds().Says("Passed:     1");
        Assert.Equal("Hello, World!", solution.BuildAndRun("My-Shop.App"));
        solution.Edit("Directory.Build.props", "English", "French");
        Assert.Equal(
            new DocPage("docs/command-line.md").Output("@greeter").Replace("Shop.", "My-Shop."),
            solution.IocLink("graph").Succeeds().Output
        );
        Assert.Equal("Greetings, World!", solution.Run("My-Shop.App"));

        // A warning must be found although its project is up to date.
        solution
            .Edit("My-Shop.French/Greeter.cs", "name)", "who)")
            .Edit("My-Shop.French/Greeter.cs", "{name}", "{who}")
            .Build("My-Shop.French")
            .Succeeds("IOC3102");
        solution
            .IocLink("check", "My-Shop.French", "--format", "github")
            .Succeeds()
            .Says("::warning file=My-Shop.French/Greeter.cs,line=5,", "title=IOC3102::");

        solution.Write("My-Shop.Motherboard/pay-now.abstract.cs", "namespace pay_now;\npublic class Till { }");
        New("ioclink-plugin", "-n", "Cash", "--module", "pay-now");
        var failed = solution.IocLink("check", "--format", "json");
        var error = JsonElement
            .Parse(failed.Output)
            .GetProperty("findings")
            .EnumerateArray()
            .Single(finding => finding.GetProperty("severity").GetString() == "error");
        Assert.Equal(
            (1, "IOC3001", solution["Cash/Plugin.cs"]),
            (failed.ExitCode, error.GetProperty("id").GetString(), error.GetProperty("file").GetString())
        );
        solution.IocLink("graph", "Cash", "--format", "mermaid").Fails("IOC3001").Says("a0 -.->|implements| m1");
    }

    [Fact]
    public void Init_makes_an_existing_solution_link_and_check_notices_until_then()
    {
        using var shop = Shop.Create()
            .Slnx("App", "Board", "One", "Two")
            .Edit("App/App.csproj", "  <Sdk Name=\"IocLink.Sdk\" />\n", "")
            .Edit("Board/one.abstract.cs", "Name();", "Name(); public extern void Clear(int[] all);")
            .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3; public void Clear(int[] all) { }");
        shop.IocLink("check", "App").Fails("IOC2012");
        File.Delete(shop["global.json"]);

        Assert.Equal(["App/App.csproj", "global.json"], shop.FilesWrittenBy(() => shop.IocLink("init").Succeeds()));

        var one = JsonElement.Parse(shop.IocLink("graph", "--format", "json").Succeeds().Output).GetProperty("modules")[0];
        Assert.Equal(
            $$"""{"name":"@one","kind":"contract","declaredBy":["Board"],"usedBy":["Board","Two"],"implementedBy":["One"],"links":[{"app":"App","plugin":"One"}],"unused":[{"name":"Cart.Clear(int[])","file":{{JsonSerializer.Serialize(shop["Board/one.abstract.cs"])}},"line":2}]}""",
            JsonSerializer.Serialize(one)
        );
        Assert.Equal(Shop.Output, shop.Run());
    }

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
