namespace IocLink.Scenarios.Clients;

/// <summary>The app of <c>dotnet new blazorwasm --pwa</c>, with a schema and a .env file.</summary>
public class StockBlazorTests(StockBlazorTests.Steps steps) : IClassFixture<StockBlazorTests.Steps>
{
    private const string Tools = "chromium caddy";

    [FactWithTools(Tools)]
    public void Common_values_raise_no_false_alarm() => steps.Build.Result.Succeeds();

    [FactWithTools(Tools)]
    public void The_development_server_gives_the_local_values() =>
        Assert.Equal("Local-title-17", Browser.TextOf(steps.Page.Result, "title"));

    [FactWithTools(Tools)]
    public void A_build_without_a_change_does_not_search_again() =>
        Assert.DoesNotContain("Searching", steps.Rebuild.Result.Succeeds().Output);

    [FactWithTools(Tools)]
    public void The_service_worker_s_list_does_not_pin_the_script() =>
        Assert.Equal(
            ["index.html", "service-worker.js"],
            steps.FilesNamingScript.Result.Where(file => !file.EndsWith(".wasm", StringComparison.Ordinal)).Order()
        );

    [FactWithTools(Tools)]
    public void Offline_the_app_starts_with_the_last_deployed_values() => Assert.Contains("offline with second", steps.Offline.Result);

    [FactWithTools(Tools)]
    public void The_published_page_has_its_fingerprints_filled_in() => Assert.DoesNotContain("#[.{fingerprint}]", steps.Index.Result);

    [FactWithTools(Tools)]
    public void A_local_value_is_not_published() => Assert.Empty(steps.FilesWithLocalValue.Result);

    [FactWithTools(Tools)]
    public void A_secret_in_a_static_file_is_found() =>
        steps.Leaky.Result.Says("IOC5003", "settings.json holds the value of the secret API_TOKEN");

    [FactWithTools(Tools)]
    public void A_secret_in_compiled_code_is_found() => steps.Leaky.Result.Says("IOC5003", ".wasm holds", "UTF-16");

    [FactWithTools(Tools)]
    public void A_leak_is_reported_without_its_value() => Assert.DoesNotContain("4f9ZxQ27pL", steps.Leaky.Result.Output);

    [FactWithTools(Tools)]
    public void A_leak_fails_the_next_build_too() => Assert.NotEqual(0, steps.LeakyAgain.Result.ExitCode);

    public sealed class Steps
    {
        // The page reloads for ever, and says each time what it started with.
        private const string Report = """
            <script>
              async function report(title) {
                await navigator.serviceWorker.ready;
                const state = await fetch("ping", { cache: "no-store" }).then(() => "online", () => "offline");
                console.log(`${state} with ${title}`);
                location.reload();
              }
            </script>
            """;

        private const string Home = """
            @page "/"
            @inject IJSRuntime JS
            <h1 id="title">@Env.Client.PublicTitle</h1>
            @code { protected override async Task OnAfterRenderAsync(bool isFirst) => await JS.InvokeVoidAsync("report", Env.Client.PublicTitle); }
            """;

        private const string Dotenv = """
            PUBLIC_TITLE=Local-title-17
            A=true
            B=5432
            C=localhost
            D=production
            E=Europe/London
            F=application/json
            G=http://localhost:5000
            API_TOKEN=tok_4f9ZxQ27pL
            """;

        public Steps()
        {
            if (FactWithToolsAttribute.Skips(Tools))
            {
                return;
            }

            using var solution = new Solution();
            AddClient(solution);
            Build = Step.Run(() => solution.Build("Client").Succeeds());
            Page = Build.Then(() => ReadFromDevelopmentServer(solution));
            Rebuild = Build.Then(() => solution.Build("Client", "-v:n"));

            solution.Write("Client/Pages/Home.razor", Home).Edit("Client/wwwroot/index.html", "</head>", Report + "</head>");
            var publish = Step.Run(() => solution.DotNet("publish", "Client", "-o", "out").Succeeds());
            FilesNamingScript = publish.Then(() => Bytes.FilesHolding(solution["out/wwwroot"], "ioclink-env.js"));
            Index = publish.Then(() => solution.Read("out/wwwroot/index.html"));
            FilesWithLocalValue = publish.Then(() => Bytes.FilesHolding(solution["out"], "Local-title-17"));
            Offline = publish.Then(() => DeployTwiceAndGoOffline(solution));

            solution
                .Write("Client/wwwroot/settings.json", """{ "token": "tok_4f9ZxQ27pL" }""")
                .Write("Client/Key.cs", """public static class Key { public const string Value = "Bearer tok_4f9ZxQ27pL"; }""");
            Leaky = Build.Then(() => solution.Build("Client"));
            LeakyAgain = Leaky.Then(() => solution.Build("Client"));
        }

        public Step<Command> Build { get; }
        public Step<string> Page { get; }
        public Step<Command> Rebuild { get; }
        public Step<string[]> FilesNamingScript { get; }
        public Step<string> Index { get; }
        public Step<string[]> FilesWithLocalValue { get; }
        public Step<string> Offline { get; }
        public Step<Command> Leaky { get; }
        public Step<Command> LeakyAgain { get; }

        private static void AddClient(Solution solution)
        {
            solution.DotNet("new", "blazorwasm", "-o", "Client", "--pwa", "--no-restore").Succeeds();
            solution
                .Edit(
                    "Client/Client.csproj",
                    "</Project>",
                    $"""<Sdk Name="IocLink.Sdk" /><ItemGroup>{Uses("@env/client")}</ItemGroup></Project>"""
                )
                .Write("Client/Pages/Home.razor", "@page \"/\"\n<h1 id=\"title\">@Env.Client.PublicTitle</h1>")
                .Write(
                    "Client/env.schema.cs",
                    "[IocLink.ClientSchema] public class Client { [IocLink.Runtime] public required string PublicTitle { get; init; } }"
                )
                .Write("Client/.env", Dotenv);
        }

        private static void Deploy(Solution solution, string title)
        {
            solution.Environment["PUBLIC_TITLE"] = title;
            solution.IocLink("env", "apply", "out").Succeeds();
            solution.Environment.Remove("PUBLIC_TITLE");
        }

        private static string DeployTwiceAndGoOffline(Solution solution)
        {
            var port = Browser.FreePort();
            Deploy(solution, "first");
            var start = solution.Describe(
                FactWithToolsAttribute.Find("caddy"),
                "file-server",
                "--root",
                "out/wwwroot",
                "--listen",
                $"127.0.0.1:{port}"
            );
            start.Environment["XDG_DATA_HOME"] = solution["temp"];
            start.Environment["XDG_CONFIG_HOME"] = solution["temp"];
            using var server = new Running(start);
            using var browser = Browser.Open(solution, server, port);
            browser.WaitFor("online with first");
            Deploy(solution, "second");
            browser.WaitFor("online with second");
            server.Stop();

            // The first of these may have started while the server still ran.
            browser.WaitFor("offline with");
            return browser.WaitFor("offline with");
        }

        private static string ReadFromDevelopmentServer(Solution solution)
        {
            var port = Browser.FreePort();
            string[] run = ["run", "--project", "Client", "--no-build", "--no-launch-profile", "--urls", $"http://127.0.0.1:{port}"];
            using var server = new Running(solution.Describe("dotnet", run));
            return Browser.Read(solution, server, port);
        }
    }
}
