using IocLink.Core.Caching;
using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public class GenerationCacheTests
{
    private const string Unchanged = "nothing that it depends on has changed";

    [Fact]
    public void The_log_names_the_file_that_changed()
    {
        using var project = new GeneratingProject("files");
        var file = Path.GetFullPath(project.Folder["in/a.txt"]);

        AssertRuns(project, "it has not succeeded yet");
        AssertSkips(project, Unchanged);
        AssertRuns(project.With("a.txt", "1"), $"{file} is a new input");
        AssertRuns(project.With("a.txt", "22"), $"{file} changed");
        File.Delete(file);
        AssertRuns(project, $"{file} is no longer an input");
        File.WriteAllText(project.Request.SourcePath, "");
        AssertRuns(project, $"{project.Request.SourcePath} changed");
        File.Delete(project.Request.SourcePath);
        AssertRuns(project, $"{project.Request.SourcePath} is missing");
    }

    [Theory]
    [InlineData("the mode")]
    [InlineData("a setting of the project")]
    [InlineData("the module's Query")]
    [InlineData("the module's Public")]
    [InlineData("the module's Kind or Loader")]
    public void The_log_names_the_setting_that_changed(string setting)
    {
        using var project = new GeneratingProject("files");
        project.Build();

        project.Adjust = request =>
            setting switch
            {
                "the mode" => request with { Host = request.Host with { Mode = "production" } },
                "a setting of the project" => request with { Host = request.Host with { BaseUrl = "/app/" } },
                "the module's Query" => request with { QueryText = "html" },
                "the module's Public" => request with { IsPublic = true },
                _ => request with { Kind = "routes" },
            };

        AssertRuns(project, $"{setting} changed");
    }

    [Fact]
    public void Moving_the_item_or_changing_its_timeout_runs_nothing()
    {
        using var project = new GeneratingProject("files");
        project.Build();

        project.Adjust = request => request with { Place = new Place("Other.csproj", 9, 9), TimeLimit = TimeSpan.FromHours(1) };

        AssertSkips(project, Unchanged);
    }

    [Fact]
    public void The_log_names_what_a_loader_registered_but_no_value()
    {
        using var project = GeneratingProject.WithLoader(
            """
            context.AddInput("extra.txt"); context.AddInputs("more", "*.csv"); context.GetVariable("REGION");
            context.ExpireAfter(TimeSpan.FromHours(1));
            return ModuleSource.Data(context.IsWatch);
            """
        );
        var folderChanged = $"the files matching *.csv in {project.Folder["more"]} changed";
        project.Build();

        project.Folder.Write("extra.txt", "");
        AssertRuns(project, $"{project.Folder["extra.txt"]} changed");
        project.Folder.Write("more/a.csv", "");
        AssertRuns(project, folderChanged);
        File.Move(project.Folder["more/a.csv"], project.Folder["more/b.csv"]);
        AssertRuns(project, folderChanged);
        project.Process["REGION"] = "eu";
        AssertRuns(project, "a variable that the loader reads changed");
        project.Adjust = request => request with { IsWatch = true };
        AssertRuns(project, "whether dotnet watch runs the build changed");
        project.Now += TimeSpan.FromHours(1);
        AssertRuns(project, "its last result expired");
        AssertRuns(project, "a refresh was asked for", refreshes: true);
        File.AppendAllText(project.Request.LoaderAssembly, " ");
        AssertRuns(project, "the compiled loader changed");
    }

    [Fact]
    public void An_edit_during_a_run_is_not_lost()
    {
        using var project = GeneratingProject
            .WithLoader("""File.AppendAllText(context.Files[0], "more"); return ModuleSource.Data(1);""")
            .With("a.txt", "");
        project.Build();

        AssertRuns(project, $"{project.Request.Files[0]} changed");
    }

    [Fact]
    public void An_editor_keeps_the_last_result_until_a_build_finds_the_loader_broken()
    {
        using var project = GeneratingProject.WithLoader("return ModuleSource.Data(1);");
        project.Build();
        File.Delete(project.Request.OwnLoader.DonePath);

        AssertSkips(project.With("a.txt", ""), "an editor keeps the last result", inEditor: true);
        AssertSkips(project, "its loader does not compile");
        Assert.Null(GenerationCache.Last(project.Request));
        Assert.Equal(1, project.Runs);
    }

    [Fact]
    public void An_editor_compiles_only_the_loaders_that_have_no_result()
    {
        using var project = GeneratingProject.WithLoader("return ModuleSource.Data(1);");
        project.Build();
        var request = project.Request;
        var unusedKind = new LoaderKind("csv", project.Folder["csv.loader.cs"], request.Place);
        var log = new List<string>();
        var plan = new GenerationPlan(request.Host, project.Folder["obj"], [unusedKind]);
        var editor = new LoaderCompiles(plan, new CacheLog(log.Add)) { KeepsLastResults = true };

        Assert.Empty(editor.FindStale([request]));
        Assert.Equal(
            [
                $"IocLink cache: skipping the compile of {request.LoaderSource}, because an editor keeps the last result.",
                $"IocLink cache: skipping the compile of {unusedKind.Loader}, because an editor keeps the last result.",
            ],
            log
        );

        File.Delete(request.SourcePath);
        Assert.Equal([request.LoaderSource], editor.FindStale([request]));
        Assert.Equal([request.LoaderSource, unusedKind.Loader], new LoaderCompiles(plan, CacheLog.None).FindStale([request]));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("True", true)]
    [InlineData("@other; @Things", true)]
    [InlineData("@other", false)]
    public void A_refresh_is_for_all_or_for_those_named(string setting, bool expected) =>
        Assert.Equal(expected, GenerationRun.IsRefreshAskedFor(setting, new("@things")));

    private static void AssertRuns(GeneratingProject project, string reason, bool refreshes = false)
    {
        project.Build(refreshes);
        Assert.Equal($"IocLink cache: running the generation of @things, because {reason}.", Assert.Single(project.Log));
    }

    private static void AssertSkips(GeneratingProject project, string reason, bool inEditor = false)
    {
        project.Build(inEditor: inEditor);
        Assert.Equal($"IocLink cache: skipping the generation of @things, because {reason}.", Assert.Single(project.Log));
    }
}
