namespace IocLink.Scenarios.Clients;

/// <summary>The Blazor Web App sample, whose server renders the page first and has no line of IocLink's.</summary>
public class WebAppTests(WebAppTests.Steps steps) : IClassFixture<WebAppTests.Steps>
{
    private const string Tools = "chromium";
    private const string Deployed = "Closed </script> \"é\"";

    [FactWithTools(Tools)]
    public void In_development_both_renderings_have_the_value_of_the_client_s_file() => AssertShows("Open until six.", steps.Local.Result);

    [FactWithTools(Tools)]
    public void Once_published_both_renderings_have_the_server_s_value() => AssertShows(Deployed, steps.Published.Result);

    [FactWithTools(Tools)]
    public void The_host_s_configuration_beats_the_process() => AssertShows("From the command line", steps.Configured.Result);

    [FactWithTools(Tools)]
    public void Deploying_on_build_copies_nothing_either()
    {
        steps.LeakyBuild.Result.Fails("IOC5003").Says("Notice.Client is deployed with its server");
        Assert.Empty(steps.FilesAtSite.Result);
    }

    [FactWithTools(Tools)]
    public void The_server_does_not_start_with_a_bad_client_value() => steps.Invalid.Result.Says("PUBLIC_NOTICE", "80");

    [FactWithTools(Tools)]
    public void A_publish_profile_copies_nothing_if_the_server_s_files_hold_a_secret()
    {
        steps.Leaky.Result.Fails("IOC5003").Says("leak.json holds the value of the secret API_TOKEN");
        Assert.Empty(steps.FilesAtSite.Result);
    }

    private static void AssertShows(string notice, (string Prerendered, string InBrowser) page)
    {
        static (string, string) Read(string html) => (Browser.TextOf(html, "notice"), Browser.TextOf(html, "renderer"));
        Assert.Equal((notice, "Rendered on the server"), Read(page.Prerendered));
        Assert.Equal((notice, "Rendered in the browser"), Read(page.InBrowser));
    }

    public sealed class Steps
    {
        private const string Profile = """
            <Project><PropertyGroup>
              <WebPublishMethod>FileSystem</WebPublishMethod><PublishUrl>../site/</PublishUrl><PublishDir>../site/</PublishDir>
            </PropertyGroup></Project>
            """;

        private static readonly string[] Publish = ["publish", "Notice.Server", "-c", "Debug", "-p:PublishProfile=Site"];

        public Steps()
        {
            if (FactWithToolsAttribute.Skips(Tools))
            {
                return;
            }

            // Trimming and compression take most of a publish, and the other clients' tests have them.
            using var web = FromSample("blazor")
                .Edit(
                    "Directory.Build.props",
                    "<Nullable>",
                    "<CompressionEnabled>false</CompressionEnabled><PublishTrimmed>false</PublishTrimmed><Nullable>"
                )
                .Write("Notice.Server/Properties/PublishProfiles/Site.pubxml", Profile)
                .Write("Notice.Client/Properties/PublishProfiles/Site.pubxml", "<Project />")
                .Write("Notice.Client/.env.local", "API_TOKEN=tok_4f9ZxQ27pL")
                .Write("Notice.Server/wwwroot/leak.json", "\"tok_4f9ZxQ27pL\"");
            Directory.CreateDirectory(web["site"]);
            Leaky = Step.Run(() => web.DotNet(Publish));
            string[] deploy = ["-p:DeployOnBuild=true", "-p:WebPublishMethod=FileSystem", $"-p:PublishUrl={web["site"]}"];
            LeakyBuild = Leaky.Then(() => web.Build("Notice.Server", deploy));
            FilesAtSite = LeakyBuild.Then(() => web.FilesUnder("site"));

            web.Write("Notice.Server/wwwroot/leak.json", "{}").DotNet(Publish).Succeeds();
            Local = Step.Run(() => Visit(web, web.Output("Notice.Server", "Notice.Server.dll"), "Notice.Server"));
            web.Environment["PUBLIC_NOTICE"] = Deployed;
            Published = Step.Run(() => Visit(web, "site/Notice.Server.dll", "site"));
            Configured = Step.Run(() => Visit(web, "site/Notice.Server.dll", "site", "--PUBLIC_NOTICE=From the command line"));
            web.Environment["PUBLIC_NOTICE"] = new string('x', 81);
            Invalid = Step.Run(() => web.DotNet("site/Notice.Server.dll", "--urls", "http://127.0.0.1:0"));
        }

        public Step<Command> Leaky { get; }
        public Step<Command> LeakyBuild { get; }
        public Step<(string, string)> Configured { get; }
        public Step<string[]> FilesAtSite { get; }
        public Step<(string, string)> Local { get; }
        public Step<(string, string)> Published { get; }
        public Step<Command> Invalid { get; }

        private static (string, string) Visit(Solution web, string program, string contentRoot, params string[] more)
        {
            var port = Browser.FreePort();
            var address = $"http://127.0.0.1:{port}";
            using var server = new Running(
                web.Describe("dotnet", [program, "--contentRoot", web[contentRoot], "--urls", address, .. more])
            );
            var inBrowser = Browser.Read(web, server, port);
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
            return (client.GetStringAsync(address).Result, inBrowser);
        }
    }
}
