using Microsoft.CodeAnalysis.MSBuild;

namespace IocLink.Scenarios.Env;

public class EnvBuildTests
{
    private const string Secret = "Tr0ub4dor-x71-q";

    [Fact]
    public void Without_a_schema_names_become_members_and_server_values_stay_out()
    {
        using var solution = new Solution()
            .Project("App", Uses("@env/server"), Exe)
            .Write("App/.env", $"PUBLIC_NAME=Shop\nSMTP_HOST={Secret}\n")
            .Write("App/.env.production", "ONLY_LATER=1\n")
            .Write(
                "App/Program.cs",
                """
                const string Name = Env.Client.PublicName;
                Console.WriteLine($"{Name} {Env.Server.SmtpHost} {Env.Server.OnlyLater ?? "unset"}");
                """
            );

        Assert.Equal($"Shop {Secret} unset", solution.BuildAndRun());
        Assert.Equal(["App/.env"], Bytes.FilesHolding(solution.Root, Secret));
        solution.Project("App", Uses("@env/sever"), Exe).Build().Fails("IOC1001").Says("Did you mean @env/server?");
    }

    [Fact]
    public async Task A_fresh_clone_shows_Env_in_an_editor_while_values_are_missing()
    {
        using var solution = EnvGuide.Create();
        File.Delete(solution["App/.env"]);
        solution.DotNet("restore", "App").Succeeds();
        using var workspace = MSBuildWorkspace.Create();

        var project = await workspace.OpenProjectAsync(solution["App/App.csproj"]);

        Assert.Empty(workspace.Diagnostics);
        Assert.Empty(await Editor.DiagnosticsAsync(project));
        Assert.Contains(
            "stay open",
            (await project.GetCompilationAsync())
                .GetTypeByMetadataName("Env+Server")
                .GetMembers("DbPoolSize")[0]
                .GetDocumentationCommentXml()
        );
    }
}
