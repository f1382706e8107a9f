namespace IocLink.Scenarios.Clients;

public class GuardTests
{
    private const string Client = "<IocLinkSide>client</IocLinkSide>";
    private const string Host = "smtp-71.internal.test";

    [Fact]
    public void A_client_that_reaches_the_server_s_environment_is_told_the_whole_chain_or_gets_stubs()
    {
        using var shop = Shop.Create()
            .Project("App", Reference("Board"), Exe + Client)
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

        shop.Build().Fails("IOC5001").Says("Directory.Build.props(5,5)", new DocPage("docs/clients.md").Output("error IOC5001").Trim());
        shop.Build("App", "-p:IocLinkServerEnvOnClient=warn")
            .Succeeds("IOC5001", "IOC5003")
            .Says("Mail.dll holds the value of the server variable SMTP_HOST");
        Assert.StartsWith(
            "SMTP_HOST is a server variable, which a client does not have.",
            shop.BuildAndRun("App", "-p:IocLinkServerEnvOnClient=stub")
        );
        Assert.Empty(Bytes.FilesHolding(shop.Output(), Host));

        // The same library, on a server.
        Assert.Equal($"one 3, {Host}", shop.Project("App", Reference("Board"), Exe).BuildAndRun("App", "-p:IocLinkServerEnvOnClient=stub"));
    }

    [Fact]
    public void A_desktop_client_has_no_server_variables_and_its_single_file_is_searched()
    {
        using var solution = new Solution()
            .Project("App", Uses("@env/client"), Exe + Client + "<EmbedAllSources>true</EmbedAllSources>")
            .Write(
                "App/env.schema.cs",
                """
                using IocLink;
                [ServerSchema] class Server { [Secret] public required string SigningKey { get; init; } [Secret] public string? Pin { get; init; } }
                [ClientSchema] class Client { public string PublicName { get; init; } = "Shop"; }
                """
            )
            .Write("App/.env", "SIGNING_KEY=k3y-Zq81-mmv0\nPIN=1234")
            .Write("App/Program.cs", "Console.WriteLine(Env.Server.SigningKey);");

        solution.Build().Says("error CS0117", "'Server'");
        solution.Project("App", Uses("@env/server"), Exe + Client).Build().Fails("IOC5001").Says("App.csproj(5,5)", "App -> @env/server");
        solution.Build("App", "-p:IocLinkServerEnvOnClient=stub").Succeeds("IOC5004");
        solution.DotNet(solution.Output("App", "App.dll")).Says("SIGNING_KEY is a server variable");

        solution
            .Project(
                "App",
                Uses("@env/client"),
                Exe + Client + "<EmbedAllSources>true</EmbedAllSources><IocLinkLeakAllow>PIN</IocLinkLeakAllow>"
            )
            .Write("App/Program.cs", "Console.WriteLine(Env.Client.PublicName);")
            .Build()
            .Succeeds();
        Assert.Empty(Bytes.FilesHolding(solution.Output(), "SigningKey").Concat(Bytes.FilesHolding(solution.Output(), "env.schema.cs")));

        // Published by a build that does not know the secret, and found later by the tool.
        solution.Write("App/Program.cs", """Console.WriteLine("k3y-Zq81-mmv0");""");
        solution
            .DotNet(
                "publish",
                "App",
                "-o",
                "out",
                "--ucr",
                "--sc",
                "-p:PublishSingleFile=true",
                "-p:EnableCompressionInSingleFile=true",
                "-p:IocLinkSide=server"
            )
            .Succeeds();
        Assert.Empty(Bytes.FilesHolding(solution["out"], "k3y-Zq81-mmv0").Except(["App.pdb"]));
        solution
            .IocLink("env", "scan", "out", "--project", "App")
            .Fails("IOC5003", "IOC5003")
            .Says("App holds the value of the secret SIGNING_KEY", "inside App.dll")
            .Says("App.pdb holds");
    }
}
