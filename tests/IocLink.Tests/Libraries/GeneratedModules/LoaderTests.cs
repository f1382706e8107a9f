using IocLink.GeneratedModules.Planning;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public class LoaderTests
{
    private const string Token = "tok_9f3Kq/71xWm";

    [Theory]
    [InlineData("public static int Two => 2;")]
    [InlineData("using System.Text;\npublic enum E { A }\npublic static int Two => new StringBuilder(@\"a\nb\").Length - 1;")]
    [InlineData("public static class Things { public const int Two = 2; }")]
    public void Code_is_a_whole_file_or_the_members_of_the_class(string code)
    {
        using var project = GeneratingProject
            .WithLoader("return ModuleSource.Code(await File.ReadAllTextAsync(context.Files[0]));")
            .With("code.txt", code);

        Assert.Equal("2", project.Evaluate("Things.Two"));
    }

    [Fact]
    public void The_context_says_what_is_asked_for()
    {
        using var project = GeneratingProject
            .WithLoader(
                """
                return ModuleSource.Data($"{context.Name} {context.ClassName} {context.Mode} {context.IsWatch} {context.Query["TYPE"]} [{context.Query["raw"]}] {string.Join(",", context.Files.Select(Path.GetFileName))}");
                """
            )
            .With("b.txt", "")
            .With("a.txt", "");
        project.Adjust = request => request with { QueryText = "type=big%20dog&raw" };

        Assert.Equal("@things Things development False big dog [] a.txt,b.txt", project.Evaluate("Things.Value"));
    }

    [Fact]
    public void A_loader_runs_again_exactly_when_something_that_it_depends_on_changes()
    {
        using var project = GeneratingProject.WithLoader(
            """
            context.AddInput("extra.txt"); context.AddInputs("more", "*.csv"); context.GetVariable("REGION"); context.ExpireAfter(TimeSpan.FromHours(1));
            return ModuleSource.Data(1);
            """
        );
        bool Reruns(Action change, bool refreshes = false)
        {
            var before = project.Runs;
            change();
            Assert.Empty(project.Build(refreshes).Findings);
            return project.Runs > before;
        }

        Assert.True(Reruns(() => { }));
        var written = File.GetLastWriteTimeUtc(project.Request.SourcePath);
        Assert.False(Reruns(() => { }));
        Assert.True(Reruns(() => project.With("a.txt", "1")));
        Assert.True(Reruns(() => project.With("a.txt", "22")));
        Assert.True(Reruns(() => File.Delete(project.Folder["in/a.txt"])));
        Assert.True(Reruns(() => project.Folder.Write("extra.txt", "")));
        Assert.True(Reruns(() => project.Folder.Write("more/deep/a.csv", "")));
        Assert.False(Reruns(() => project.Folder.Write("more/a.txt", "")));
        Assert.True(Reruns(() => project.Folder.Write(".env", "REGION=eu")));
        Assert.False(Reruns(() => project.Folder.Write(".env", "REGION=eu\nOTHER=1")));
        Assert.True(Reruns(() => project.Process["REGION"] = "us"));
        Assert.False(Reruns(() => project.Now += TimeSpan.FromMinutes(59)));
        Assert.True(Reruns(() => project.Now += TimeSpan.FromMinutes(2)));
        Assert.True(Reruns(() => { }, refreshes: true));
        Assert.False(Reruns(() => project.Adjust = request => request with { IsWatch = true }));
        Assert.True(Reruns(() => project.Adjust = request => request with { QueryText = "a=1" }));
        Assert.Equal(written, File.GetLastWriteTimeUtc(project.Request.SourcePath));
    }

    [Theory]
    [InlineData(
        "await Task.Yield();\nint.Parse(\"x\");\nreturn null!;",
        "x.loader.cs(5,1): error IOC6003: The loader of @things threw FormatException"
    )]
    [InlineData("return null!;", "x.loader.cs(3,42): error IOC6003: The loader of @things returned null")]
    [InlineData(
        "\n\nreturn ModuleSource.Code(\"public static int A => ;\");",
        "x.loader.cs(6,1): error IOC6004: The C# that the loader returned here for @things does not compile: Invalid expression term ';' (CS1525), at obj/@things/Things.g.cs(7,24)"
    )]
    [InlineData("context.ReportError(\"in/a.csv\", 7, \"No age.\"); return null!;", "in/a.csv(7,1): error IOC6006: @things: No age.")]
    public void A_failure_is_reported_at_its_line_and_leaves_no_result(string body, string expected)
    {
        using var project = GeneratingProject.WithLoader("if (context.Files.Count == 0) return ModuleSource.Data(1); " + body);
        Assert.Empty(project.Findings());

        Assert.StartsWith(expected, Assert.Single(project.With("a.csv", "").Findings()));
        Assert.Null(GenerationCache.Last(project.Request));
    }

    [Fact]
    public void A_warning_is_repeated_from_the_cache()
    {
        using var project = GeneratingProject.WithLoader("""context.ReportWarning("a.csv", 2, "Old."); return ModuleSource.Data(1);""");

        Assert.All([project.Findings(), project.Findings()], findings =>
            Assert.Equal(["a.csv(2,1): warning IOC6007: @things: Old."], findings)
        );
        Assert.Equal(1, project.Runs);
    }

    [Theory]
    [InlineData("class Nothing;", "has 0 classes")]
    [InlineData("class A : Base; class B : Base;", "has 2 classes")]
    [InlineData("class A(int n) : Base;", "has no constructor without parameters")]
    public void A_file_needs_one_loader_that_can_be_created(string types, string expected)
    {
        using var project = new GeneratingProject().SetLoader(
            $$"""
            using IocLink; {{types}}
            abstract class Base : IModuleLoader { public System.Threading.Tasks.ValueTask<ModuleSource> LoadAsync(LoaderContext context) => default; }
            """
        );

        Assert.Contains($"error IOC6002: The loader of @things {expected}", Assert.Single(project.Findings()));
    }

    [Theory]
    [InlineData("""throw new Exception("GET /x?key=" + Uri.EscapeDataString(token));""", "IOC6003", "key=***")]
    [InlineData("""context.ReportError("a", 1, "Bad " + token); return null!;""", "IOC6006", "Bad ***")]
    [InlineData("""return ModuleSource.Data(new { Header = "Bearer " + token });""", "IOC6010", "API_TOKEN")]
    [InlineData("""return ModuleSource.Code("oops " + token);""", "IOC6010", "API_TOKEN")]
    public void A_secret_reaches_no_message_and_no_file(string body, string id, string shown)
    {
        using var project = GeneratingProject.WithLoader("""var token = context.GetVariable("API_TOKEN")!; """ + body);
        project.Process["API_TOKEN"] = Token;

        var finding = Assert.Single(project.Findings());
        Assert.All([id, shown], part => Assert.Contains(part, finding));
        Assert.All(Directory.GetFiles(project.Request.Directory).Select(File.ReadAllText).Append(finding), text =>
            Assert.DoesNotContain("9f3Kq", text)
        );
    }

    [Fact]
    public void A_loader_from_a_later_release_is_refused() =>
        Assert.Contains("newer IocLink", Assert.Throws<InvalidDataException>(() => LoaderReport.Parse("loader\t2\n")).Message);

    [Fact]
    public void Version_1_of_a_loader_s_report_opens() =>
        Assert.Equal("Acme.Csv", Assert.Single(LoaderReport.Parse("loader\t1\ntype\tAcme.Csv\nplace\tcsv.loader.cs\t3\t5\n").TypeNames));
}
