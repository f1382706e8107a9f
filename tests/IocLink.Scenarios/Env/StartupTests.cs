namespace IocLink.Scenarios.Env;

public class StartupTests
{
    private const string PluginSchema = """
        using System.ComponentModel.DataAnnotations;
        using IocLink;
        [ServerSchema(EnvPreset.Heroku)] class Settings
        {
            [Secret, MinLength(12)] public required string ApiKey { get; init; }
            [Runtime, Range(1, 8)] public int Workers { get; init; } = 2;
            [Runtime] public Theme Theme { get; init; } = new("none", []);
            [Runtime] public IReadOnlyList<DayOfWeek> Days { get; init; } = [];
            public System.Net.IPAddress? Bind { get; init; }
        }
        record Theme(string Ink, DayOfWeek[] On);
        """;

    [FactWithTools("gcc")]
    public void A_native_app_checks_its_plugin_s_variables_before_Main_and_ships_no_dotenv()
    {
        using var shop = WithEnvInAPlugin()
            .Map(Shop.Links, "<IsAotCompatible>true</IsAotCompatible>")
            .Project("App", Reference("Board"), Exe + "<PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization>");
        Assert.Equal("one 3, 12 2 red Friday 10.0.0.1", shop.BuildAndRun());

        shop.DotNet("publish", "App", "-o", "out").Succeeds();

        Assert.Empty(Directory.GetFiles(shop["out"], "*.env*"));
        Assert.Empty(Bytes.FilesHolding(shop["out"], "local-key-91"));
        (shop.Environment["WORKERS"], shop.Environment["PORT"]) = ("9", "http");
        var refused = shop.Execute(shop["out/App"]);
        Assert.Equal(
            (
                1,
                """
                The environment is not valid:
                  - API_KEY is required, but is not set. Expected text.
                  - WORKERS is '9': The field WORKERS must be between 1 and 8.
                  - PORT is 'http', which is not valid. Expected a whole number (32-bit).
                """
            ),
            (refused.ExitCode, refused.Output.Trim())
        );
        (shop.Environment["WORKERS"], shop.Environment["PORT"], shop.Environment["API_KEY"]) = ("8", "80", "deployed-key-123");
        (shop.Environment["THEME"], shop.Environment["DAYS"]) = ("""{"ink":"blue","on":["Monday"]}""", "sunday");
        shop.Execute(shop["out/App"]).Succeeds().Says("one 3, 16 8 blue Sunday 10.0.0.1");
    }

    [Fact]
    public void Tests_see_the_local_files()
    {
        using var shop = WithEnvInAPlugin()
            .Project("Tests", Reference("Board") + Shop.TestPackages)
            .Write(
                "Tests/PageTests.cs",
                """public class PageTests { [Xunit.Fact] public void Renders() => Xunit.Assert.Contains("12 2 red", Page.Render()); }"""
            );

        shop.DotNet("test", "Tests").Succeeds().Says("Passed:     1");
    }

    [Fact]
    public void A_configuration_can_supply_the_secrets_of_a_container_build()
    {
        using var solution = EnvBuildTests
            .Guide()
            .Project(
                "Web",
                Uses("@env/server") + """<EnvSchema Include="../App/env.schema.cs" />""",
                "<IocLinkEnvValidation>build</IocLinkEnvValidation>",
                "Microsoft.NET.Sdk.Web"
            )
            .Write("Web/.env", "PUBLIC_API_URL=https://api.example");

        solution.Build("Web").Succeeds();

        solution.DotNet(solution.Output("Web", "Web.dll"), "--DATABASE_URL=https://vault.test").Succeeds().Says("vault.test");
        solution.DotNet(solution.Output("Web", "Web.dll")).Says("DATABASE_URL is required");
        solution.Build("Web", "-p:IocLinkEnvValidation=all").Fails("IOC4005");
    }

    private static Solution WithEnvInAPlugin() =>
        Shop.Create()
            .Project("Two", Reference("Board") + Implements("@two") + Uses("@env/server"))
            .Write("Two/env.schema.cs", PluginSchema)
            .Write(
                "Two/.env",
                """
                API_KEY=local-key-91
                THEME='{ "ink": "red", "on": [] }'
                DAYS=friday
                BIND=10.0.0.1
                """
            )
            .Write(
                "Two/Report.cs",
                """
                namespace @two;
                public static class Report
                {
                    public static string Text() => $"{Env.Server.ApiKey.Length} {Env.Server.Workers} {Env.Server.Theme.Ink} {Env.Server.Days[0]} {Env.Server.Bind}";
                }
                """
            );
}
