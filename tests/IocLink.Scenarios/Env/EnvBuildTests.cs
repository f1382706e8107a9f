using IocLink.Scenarios.Editors;
using Microsoft.CodeAnalysis.MSBuild;

namespace IocLink.Scenarios.Env;

public class EnvBuildTests
{
    private const string Secret = "Tr0ub4dor-x71-q";

    internal static Solution Guide() =>
        new DocPage("docs/environment.md").WriteTo(new Solution()).Map("", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>");

    [Fact]
    public void Every_change_is_picked_up_also_by_a_reused_node_and_no_change_runs_nothing()
    {
        using var solution = Guide();
        Assert.Equal("Shop 10 db.example https://api.example/", solution.BuildAndRun());
        Assert.Empty(Bytes.FilesHolding(solution.Output(), "Verbose logs"));
        Assert.Empty(solution.FilesWrittenBy(() => solution.Build().Succeeds()));

        var written = File.GetLastWriteTimeUtc(solution["App/.env"]);
        File.SetLastWriteTimeUtc(solution.Edit("App/.env", "api.example", "abc.example")["App/.env"], written);
        Assert.EndsWith("https://abc.example/", solution.BuildAndRun());
        Assert.StartsWith("Shop 20 ", solution.Write("App/.env.qa", "DB_POOL_SIZE=20").BuildAndRun("App", "-p:IocLinkMode=qa"));

        // One long-lived server runs all these builds.
        foreach (var size in new[] { "31", "32" })
        {
            solution.Environment["DB_POOL_SIZE"] = size;
            Assert.StartsWith($"Shop {size} ", solution.BuildAndRun("App", "--no-restore"));
        }
    }

    [Fact]
    public void A_secret_is_nowhere_in_bin_obj_output_or_logs()
    {
        using var solution = Guide().Write("App/.env.local", $"DATABASE_URL=postgres://app:{Secret}@db.test/shop\n");
        var output = "";
        Command Build(string log)
        {
            var run = solution.Build("App", $"-bl:{log}.binlog;ProjectImports=ZipFile", "-v:diag", "-p:IocLinkEnvDebug=true");
            output += run.Output;
            return run;
        }

        Build("good")
            .Says("Build succeeded.")
            .Says("App: DATABASE_URL = ***", ".env.local:1")
            .Says("PUBLIC_API_URL = 'https://api.example'");
        solution.Write("App/.env.development", "PUBLIC_API_URL=${DATABASE_URL}");
        Assert.Contains("IOC4008", Build("referred").Output);
        solution.Environment["DATABASE_URL"] = Secret;
        Assert.Contains("IOC4006", Build("invalid").Output);

        Assert.DoesNotContain(Secret, output);
        Assert.Equal(["App/.env.local"], Bytes.FilesHolding(solution.Root, Secret));
        Assert.Contains("good.binlog", Bytes.FilesHolding(solution.Root, "GenerateEnv"));
    }

    [Fact]
    public void Rules_really_run_and_cannot_hang_or_end_the_build()
    {
        using var solution = Guide()
            .Project("Fluent", Uses("@env/server") + """<PackageReference Include="FluentValidation" Version="12.2.0" />""");

        solution
            .Write("Fluent/.env", "\nMAX_WORKERS=0")
            .Build("Fluent")
            .Fails("IOC4007")
            .Says("Fluent/.env(2,1)", "MAX_WORKERS is '0'", "greater than or equal to '1'");
        solution
            .Edit("Fluent/env.schema.cs", "MinWorkers { get; init; }", "MinWorkers { get; init => Thread.Sleep(value); }")
            .Write("Fluent/.env", "MIN_WORKERS=-1");
        solution.Build("Fluent", "-p:IocLinkTimeLimit=2").Fails("IOC4012").Says("env.schema.cs", "did not finish in 2 seconds");
        solution
            .Edit("Fluent/env.schema.cs", "Thread.Sleep(value)", "Environment.Exit(0)")
            .Build("Fluent")
            .Fails("IOC4012")
            .Says("ended its process");
    }

    [Fact]
    public void Without_a_schema_names_become_members_and_server_values_stay_out()
    {
        using var solution = new Solution()
            .Project("App", Uses("@env/server"), Exe)
            .Write("App/.env", $"PUBLIC_NAME=Shop\nSMTP_HOST={Secret}\n")
            .Write("App/.env.production", "ONLY_LATER=1\n")
            .Write(
                "App/Program.cs",
                """const string Name = Env.Client.PublicName; Console.WriteLine($"{Name} {Env.Server.SmtpHost} {Env.Server.OnlyLater ?? "unset"}");"""
            );

        Assert.Equal($"Shop {Secret} unset", solution.BuildAndRun());
        Assert.Equal(["App/.env"], Bytes.FilesHolding(solution.Root, Secret));
        solution.Project("App", Uses("@env/sever"), Exe).Build().Fails("IOC1001").Says("Did you mean @env/server?");
    }

    [Fact]
    public async Task A_fresh_clone_shows_Env_in_an_editor_while_values_are_missing()
    {
        using var solution = Guide();
        File.Delete(solution["App/.env"]);
        solution.DotNet("restore", "App").Succeeds();
        using var workspace = MSBuildWorkspace.Create();

        var project = await workspace.OpenProjectAsync(solution["App/App.csproj"]);

        Assert.Empty(workspace.Diagnostics);
        Assert.Empty(await WorkspaceTests.DiagnosticsAsync(project));
        Assert.Contains(
            "stay open",
            (await project.GetCompilationAsync())
                .GetTypeByMetadataName("Env+Server")
                .GetMembers("DbPoolSize")[0]
                .GetDocumentationCommentXml()
        );
    }

    [Fact]
    public void The_tool_checks_prints_and_documents_a_project()
    {
        using var solution = Guide().Write("App/.env.production", "DB_POOL_SIZE=0");

        solution.IocLink("env", "check", "App").Succeeds().Says("0 error(s)");
        solution.IocLink("env", "check", "App", "--mode", "production").Fails("IOC4007").Says(".env.production(1,1)");
        solution.IocLink("env", "types", "App").Succeeds().Says("public const int DbPoolSize = 10;");
        File.Delete(solution["App/.env"]);
        solution.IocLink("env", "example", "App", "--check").Fails("IOC4014");
        solution.IocLink("env", "example", "App").Succeeds();
        solution.IocLink("env", "example", "App", "--check").Succeeds();
        Assert.Contains("DB_POOL_SIZE=10", File.ReadAllText(solution["App/.env.example"]));
    }
}
