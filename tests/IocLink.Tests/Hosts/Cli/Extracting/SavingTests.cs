using System.Text;
using System.Text.Json;
using IocLink.Cli.Commands;
using IocLink.Cli.Extracting;
using IocLink.Cli.Output;
using IocLink.Core.Formats;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli.Extracting;

public sealed class SavingTests : IDisposable
{
    private const string Sdk = """<Sdk Name="IocLink.Sdk" />""";

    private readonly ExistingSolution _shop = new ExistingSolution()
        .Add("Core", "")
        .Add("Mail", "public class Sender { public Rank Rank; }", "Core")
        .Write("Mail/Rank.cs", "public enum Rank { Low }")
        .App("new Sender().Rank", "Mail");

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void The_SDK_and_the_link_go_into_one_shared_file()
    {
        _shop.Extract();

        Assert.Equal(
            $"<Project>\n  {Sdk}\n  <ItemGroup>\n    <VirtualLink Include=\"@mail\" To=\"Mail/Mail.csproj\" />\n  </ItemGroup>\n</Project>\n",
            _shop["Directory.Build.props"]
        );
        Assert.Contains("\"IocLink.Sdk\": \"1.2.3\"", _shop["global.json"]);
        Assert.Equal(["Directory.Build.props"], FilesWith(Sdk));
    }

    [Fact]
    public void Where_projects_name_the_SDK_the_others_do_too()
    {
        _shop.Edit("Core/Core.csproj", "</Project>", $"{Sdk}</Project>").Extract();

        Assert.Equal(["App.csproj", "Core.csproj", "Mail.csproj"], FilesWith(Sdk));
    }

    [Theory]
    [InlineData("<Project />", true)]
    [InlineData("""<Project><Import Project="../Directory.Build.props" /></Project>""", false)]
    public void A_nested_file_gets_both_lines_only_if_it_hides_the_solution_s(string nested, bool hides)
    {
        _shop.Write("Directory.Build.props", "<Project />").Write("App/Directory.Build.props", nested).Extract();

        Assert.Contains(Sdk, _shop["Directory.Build.props"]);
        Assert.Equal(hides, _shop["App/Directory.Build.props"].Contains(Sdk));
        Assert.Equal(hides, _shop["App/Directory.Build.props"].Contains("To=\"../Mail/Mail.csproj\""));
    }

    [Fact]
    public void Files_keep_their_marks_line_ends_and_habits()
    {
        static string App(string items) =>
            $"\uFEFF<Project Sdk=\"Microsoft.NET.Sdk\">\r\n\t<ItemGroup>\r\n{items}\t</ItemGroup>\r\n</Project>";
        _shop
            .Write("App/App.csproj", App("\t\t<ProjectReference Include=\"..\\Mail\\Mail.csproj\">\r\n\t\t</ProjectReference>\r\n"))
            .Write("Mail/Rank.cs", "\uFEFFpublic enum Rank\r\n{\r\n\tLow,\r\n}\r\n\r\nclass Café;\r\n")
            .Edit("Core/Core.csproj", "\n", "\r\n")
            .Extract();

        Assert.Equal(
            App("\t\t<ProjectReference Include=\"..\\Core\\Core.csproj\" />\r\n\t\t<VirtualReference Include=\"@mail\" />\r\n"),
            Exactly("App/App.csproj")
        );
        Assert.Equal("\uFEFFclass Café;\r\n", Exactly("Mail/Rank.cs"));
        Assert.StartsWith(
            "public enum Rank\r\n{\r\n\tLow,\r\n}\r\n\r\npublic class Sender\r\n{\r\n\tpublic",
            Exactly("Core/mail.abstract.cs")
        );
    }

    [Fact]
    public void A_write_that_fails_midway_changes_nothing()
    {
        var extraction = _shop.Plan();
        var before = Snapshot();
        Directory.CreateDirectory(_shop.Folder["global.json"]);

        var run = Finish(extraction, isDryRun: false, "json");

        Assert.Equal(1, run.ExitCode);
        Assert.Equal("IOC9003", JsonElement.Parse(run.Output).GetProperty("findings")[0].GetProperty("id").GetString());
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void A_dry_run_shows_the_diff_and_changes_nothing()
    {
        var before = Snapshot();

        var run = Finish(_shop.Plan(), isDryRun: true, "text");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("+++ /dev/null\n@@ -1,1 +0,0 @@\n-public enum Rank { Low }\n\\ No newline at end of file\n", run.Output);
        Assert.Contains("Core/mail.abstract.cs\n@@ -0,0 +1,6 @@\n+public enum Rank { Low }\n", run.Output);
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public void Changes_that_are_far_apart_are_hunks_of_their_own()
    {
        using var output = new StringWriter();

        UnifiedDiff.Write(output, "f", "a\r\n1\n2\n3\n4\n5\n6\n7\nz\n", "1\n2\n3\n4\n5\n6\n7\ny\nz\n");

        Assert.Equal("--- a/f\n+++ b/f\n@@ -1,4 +1,3 @@\n-a\r\n 1\n 2\n 3\n@@ -6,4 +5,5 @@\n 5\n 6\n 7\n+y\n z\n", output.ToString());
    }

    [Fact]
    public void The_projects_are_those_of_the_solutions_that_list_the_plugin_or_else_of_the_folder()
    {
        var request = new Request(_shop.FileOf("Mail"), new ModuleName("@mail"), _shop.FileOf("Core"), []);
        string[] Found() => [.. SolutionSearch.For(request, named: null).Projects.Select(Path.GetFileNameWithoutExtension).Order()];

        _shop.Write("global.json", "{}").Write("Other.slnx", """<Solution><Project Path="App/App.csproj" /></Solution>""");
        Assert.Equal(["App", "Core", "Mail"], Found());

        _shop.Write("Mail.slnx", """<Solution><Project Path="Mail/Mail.csproj" /></Solution>""");
        Assert.Equal(["Core", "Mail"], Found());
    }

    private static CliRun Finish(Extraction extraction, bool isDryRun, string format)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exitCode = new ExtractCommand.Report(output, error, format).Finish(extraction, isDryRun);
        return new CliRun(exitCode, output.ToString(), error.ToString());
    }

    private string Exactly(string path) => Encoding.UTF8.GetString(File.ReadAllBytes(_shop.Folder[path]));

    private Dictionary<string, string> Snapshot() =>
        Directory.GetFiles(_shop.Folder.Root, "*", SearchOption.AllDirectories).ToDictionary(path => path, File.ReadAllText);

    private string[] FilesWith(string text) =>
        [.. Snapshot().Where(file => file.Value.Contains(text)).Select(file => Path.GetFileName(file.Key)).Order()];
}
