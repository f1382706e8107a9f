namespace IocLink.Scenarios.Clients;

public class DesktopClientTests(DesktopClientTests.Steps steps) : IClassFixture<DesktopClientTests.Steps>
{
    [Fact]
    public void A_client_s_Env_has_no_server_variables() => steps.ReadsServer.Result.Says("error CS0117", "'Server'");

    [Fact]
    public void A_client_is_told_why_Env_has_no_server_variables() =>
        steps.ReadsServer.Result.Fails("IOC5007").Says("Program.cs(1,23)", "references @env/client");

    [Fact]
    public void A_client_may_not_reference_the_server_s_environment() =>
        steps.ReferencesServer.Result.Fails("IOC5001").Says("App.csproj(5,5)", "App -> @env/server");

    [Fact]
    public void A_secret_that_is_too_short_to_search_for_is_a_warning() => steps.Stubbed.Result.Succeeds("IOC5004");

    [Fact]
    public void The_stub_of_a_secret_throws() => steps.StubbedRun.Result.Says("SIGNING_KEY is a server variable");

    [Fact]
    public void A_short_secret_can_be_allowed() => steps.Allowed.Result.Succeeds();

    [Fact]
    public void The_server_s_schema_is_not_in_the_output_even_with_embedded_sources() => Assert.Empty(steps.FilesWithSchema.Result);

    [Fact]
    public void A_plain_search_misses_a_secret_in_a_compressed_single_file() => Assert.Empty(steps.FilesWithKey.Result.Except(["App.pdb"]));

    [Fact]
    public void The_tool_finds_a_secret_in_a_compressed_single_file_and_its_symbols() =>
        steps
            .Scan.Result.Fails("IOC5003", "IOC5003")
            .Says("App holds the value of the secret SIGNING_KEY", "inside App.dll")
            .Says("App.pdb holds");

    public sealed class Steps
    {
        private const string Key = "k3y-Zq81-mmv0";
        private const string Client = Exe + "<IocLinkSide>client</IocLinkSide>";
        private const string EmbedSources = "<EmbedAllSources>true</EmbedAllSources>";
        private const string Schema = """
            using IocLink;
            [ServerSchema] class Server
            {
                [Secret] public required string SigningKey { get; init; }
                [Secret] public string? Pin { get; init; }
            }
            [ClientSchema] class Client { public string PublicName { get; init; } = "Shop"; }
            """;

        public Steps()
        {
            using var solution = new Solution()
                .Write("App/env.schema.cs", Schema)
                .Write("App/.env", $"SIGNING_KEY={Key}\nPIN=1234")
                .Write("App/Program.cs", "Console.WriteLine(Env.Server.SigningKey);");
            ReadsServer = Step.Run(() => solution.Project("App", Uses("@env/client"), Client + EmbedSources).Build());
            ReferencesServer = Step.Run(() => solution.Project("App", Uses("@env/server"), Client).Build());
            Stubbed = Step.Run(() => solution.Build("App", "-p:IocLinkServerEnvOnClient=stub"));
            StubbedRun = Step.Run(() => solution.DotNet(solution.Output("App", "App.dll")));

            solution
                .Project("App", Uses("@env/client"), Client + EmbedSources + "<IocLinkLeakAllow>PIN</IocLinkLeakAllow>")
                .Write("App/Program.cs", "Console.WriteLine(Env.Client.PublicName);");
            Allowed = Step.Run(() => solution.Build().Succeeds());
            FilesWithSchema = Allowed.Then(() => Bytes.FilesHolding(solution.Output(), "SigningKey", "env.schema.cs"));

            // Published by a build that does not know the secret, and found later by the tool.
            solution.Write("App/Program.cs", $"""Console.WriteLine("{Key}");""");
            string[] singleFile = ["--ucr", "--sc", "-p:PublishSingleFile=true", "-p:EnableCompressionInSingleFile=true"];
            var publish = Step.Run(() =>
                solution.DotNet(["publish", "App", "-o", "out", .. singleFile, "-p:IocLinkSide=server"]).Succeeds()
            );
            FilesWithKey = publish.Then(() => Bytes.FilesHolding(solution["out"], Key));
            Scan = publish.Then(() => solution.IocLink("env", "scan", "out", "--project", "App"));
        }

        public Step<Command> ReadsServer { get; }
        public Step<Command> ReferencesServer { get; }
        public Step<Command> Stubbed { get; }
        public Step<Command> StubbedRun { get; }
        public Step<Command> Allowed { get; }
        public Step<string[]> FilesWithSchema { get; }
        public Step<string[]> FilesWithKey { get; }
        public Step<Command> Scan { get; }
    }
}
