namespace IocLink.Scenarios.Clients;

/// <summary>A client reaches the server's environment through a plugin and two libraries.</summary>
public class GuardTests(GuardTests.Steps steps) : IClassFixture<GuardTests.Steps>
{
    private const string Host = "smtp-71.internal.test";

    [Fact]
    public void The_client_is_refused_and_told_the_whole_chain() =>
        steps
            .Refused.Result.Fails("IOC5001")
            .Says("Directory.Build.props(5,5)", new DocPage("docs/clients.md").Output("error IOC5001").Trim());

    [Fact]
    public void As_a_warning_it_builds_and_the_scan_finds_the_server_s_value() =>
        steps.Warned.Result.Succeeds("IOC5001", "IOC5003").Says("Mail.dll holds the value of the server variable SMTP_HOST");

    [Fact]
    public void A_stub_throws_when_it_is_read() =>
        Assert.StartsWith("SMTP_HOST is a server variable, which a client does not have.", steps.Stubbed.Result);

    [Fact]
    public void Stubs_keep_the_value_out_of_the_output() => Assert.Empty(steps.StubbedFilesWithHost.Result);

    [Fact]
    public void The_same_library_has_its_value_on_a_server() => Assert.Equal($"one 3, {Host}", steps.OnServer.Result);

    public sealed class Steps
    {
        private const string Stub = "-p:IocLinkServerEnvOnClient=stub";

        public Steps()
        {
            using var shop = Create();
            Refused = Step.Run(() => shop.Build());
            Warned = Step.Run(() => shop.Build("App", "-p:IocLinkServerEnvOnClient=warn"));
            Stubbed = Step.Run(() => shop.BuildAndRun("App", Stub));
            StubbedFilesWithHost = Stubbed.Then(() => Bytes.FilesHolding(shop.Output(), Host));
            OnServer = Step.Run(() => shop.Project("App", Reference("Board"), Exe).BuildAndRun("App", Stub));
        }

        public Step<Command> Refused { get; }
        public Step<Command> Warned { get; }
        public Step<string> Stubbed { get; }
        public Step<string[]> StubbedFilesWithHost { get; }
        public Step<string> OnServer { get; }

        private static Solution Create() =>
            Shop.Create()
                .Project("App", Reference("Board"), Exe + "<IocLinkSide>client</IocLinkSide>")
                .Write(
                    "App/Program.cs",
                    "try { Console.WriteLine(Page.Render()); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }"
                )
                .Project("Two", Reference("Board") + Reference("Plain") + Implements("@two"))
                .Write("Two/Report.cs", "namespace @two; public static class Report { public static string Text() => Mail.Host(); }")
                .Write("Plain/Plain.csproj", $"""<Project Sdk="Microsoft.NET.Sdk"><ItemGroup>{Reference("Mail")}</ItemGroup></Project>""")
                .Project("Mail", Uses("@env/server"))
                .Write("Mail/env.schema.cs", "[IocLink.ServerSchema] class Settings { public required string SmtpHost { get; init; } }")
                .Write("Mail/.env", $"SMTP_HOST={Host}")
                .Write("Mail/Mail.cs", "public static class Mail { public static string Host() => Env.Server.SmtpHost; }");
    }
}
