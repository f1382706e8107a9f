using System.Text;
using IocLink.Cli;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public class InitTests
{
    private const string Sdk = "<Sdk Name=\"IocLink.Sdk\" />";
    private const string Empty = "<Project Sdk=\"Microsoft.NET.Sdk\" />";

    // § stands for what is added.
    [Theory]
    [InlineData(
        "<Project Sdk=\"A\">\n\n  <PropertyGroup />\n</Project>\n",
        "<Project Sdk=\"A\">\n  §\n\n  <PropertyGroup />\n</Project>\n"
    )]
    [InlineData(
        "<?xml version=\"1.0\"?>\r\n<!-- <Project> é -->\r\n<Project\r\n Sdk='A' B=\"a>b\"> <!-- c -->\r\n\t<X/>\r\n</Project>",
        "<?xml version=\"1.0\"?>\r\n<!-- <Project> é -->\r\n<Project\r\n Sdk='A' B=\"a>b\"> <!-- c -->\r\n\t§\r\n\t<X/>\r\n</Project>"
    )]
    [InlineData("<Project Sdk=\"A\" />\n", "<Project Sdk=\"A\">\n  §\n</Project>\n")]
    [InlineData("<Project Sdk=\"A\"><X /></Project>", "<Project Sdk=\"A\">§<X /></Project>")]
    [InlineData("<Project>\n    <Sdk Name=\"A\"></Sdk>\n</Project>", "<Project>\n    <Sdk Name=\"A\"></Sdk>\n    §\n</Project>")]
    [InlineData("<Project Sdk=\"A\">\n  <!-- § -->\n</Project>", "<Project Sdk=\"A\">\n  §\n  <!-- § -->\n</Project>")]
    [InlineData("<Project Sdk=\"A; ioclink.sdk/1.0.0\" />", "<Project Sdk=\"A; ioclink.sdk/1.0.0\" />")]
    public void A_project_gains_the_line_and_keeps_every_other_byte(string before, string after)
    {
        foreach (
            var encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 }
        )
        {
            byte[] Bytes(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text.Replace("§", Sdk))];
            using var folder = new TempFolder();
            var project = folder.Write("A.csproj", Bytes(before));

            Assert.Equal(0, CliRun.Of("init", folder.Root).ExitCode);
            Assert.Contains("Nothing needs to change", CliRun.Of("init", folder.Root).Output);
            Assert.Equal(Bytes(after), File.ReadAllBytes(project));
        }
    }

    [Theory]
    [InlineData("<Project><Import Project=\"../Directory.Build.props\" /></Project>", false)]
    [InlineData("<Project />", true)]
    public void A_project_gains_no_line_that_it_inherits(string nearerFile, bool gains)
    {
        using var folder = new TempFolder();
        folder.Write("Directory.Build.props", $"<Project>{Sdk}</Project>");
        folder.Write("src/Directory.Build.props", nearerFile);
        var project = folder.Write("src/A/A.csproj", Empty);

        Assert.Equal(0, CliRun.Of("init", project).ExitCode);

        Assert.Equal(gains, File.ReadAllText(project).Contains(Sdk));
    }

    [Theory]
    [InlineData(null, "{\n  \"msbuild-sdks\": {\n    §\n  }\n}\n")]
    [InlineData(
        "{\r\n\t// é\r\n\t\"sdk\": { \"a\": [1] }\r\n}",
        "{\r\n\t\"msbuild-sdks\": {\r\n\t\t§\r\n\t},\r\n\t// é\r\n\t\"sdk\": { \"a\": [1] }\r\n}"
    )]
    [InlineData(
        "{\n  \"é\": 1,\n  \"msbuild-sdks\": {\n    \"B\": \"1\"\n  }\n}",
        "{\n  \"é\": 1,\n  \"msbuild-sdks\": {\n    §,\n    \"B\": \"1\"\n  }\n}"
    )]
    [InlineData("{ \"msbuild-sdks\": {} }", "{ \"msbuild-sdks\": { § } }")]
    [InlineData("{ \"msbuild-sdks\": { \"ioclink.sdk\": \"9.0.0\" } }", "{ \"msbuild-sdks\": { \"ioclink.sdk\": \"9.0.0\" } }")]
    public void The_version_is_pinned_in_the_file_that_is_in_effect(string before, string after)
    {
        using var folder = new TempFolder();
        folder.Write("src/A.csproj", Empty);
        var pin = before is null ? folder["src/global.json"] : folder.Write("global.json", before);

        Assert.Equal(0, CliRun.Of("init", folder["src"]).ExitCode);

        Assert.Equal(after.Replace("§", $"\"IocLink.Sdk\": \"{Tool.Version}\""), File.ReadAllText(pin));
        Assert.Single(Directory.GetFiles(folder.Root, "global.json", SearchOption.AllDirectories));
    }

    [Theory]
    [InlineData("A.fsproj")]
    [InlineData("A.vbproj")]
    public void A_project_in_another_language_gains_the_line(string name)
    {
        using var folder = new TempFolder();
        var alone = folder.Write($"alone/{name}", Empty);
        var listed = folder.Write($"listed/{name}", Empty);
        folder.Write("All.slnx", $"<Solution><Project Path=\"listed/{name}\" /></Solution>");

        Assert.Equal(0, CliRun.Of("init", folder.Root).ExitCode);
        Assert.Equal(0, CliRun.Of("init", folder["alone"]).ExitCode);

        Assert.All([alone, listed], project => Assert.Contains(Sdk, File.ReadAllText(project)));
    }

    [Fact]
    public void All_faults_are_reported_and_then_nothing_changes()
    {
        using var folder = new TempFolder();
        folder.Write(
            "All.slnx",
            $"<Solution>{string.Concat("Good.csproj Broken.csproj Gone.csproj Old.csproj Other.sqlproj".Split(' ').Select(name => $"<Project Path=\"{name}\" />"))}</Solution>"
        );
        var good = folder.Write("Good.csproj", Empty);
        folder.Write("Broken.csproj", "<Project>\n<A></Project>");
        folder.Write("Old.csproj", "<Project ToolsVersion=\"4.0\" />");
        folder.Write("global.json", "{\n\"msbuild-sdks\": [] }");

        var run = CliRun.Of("init", folder.Root);

        Assert.Equal(1, run.ExitCode);
        Assert.All(
            [
                "Broken.csproj(2,6): error IOC9001",
                "Gone.csproj: error IOC9003",
                "Old.csproj(1,1): warning",
                "msbuild-sdks must be an object",
                "3 error(s)",
            ],
            part => Assert.Contains(part, run.Output)
        );
        Assert.Equal(Empty, File.ReadAllText(good));
    }
}
