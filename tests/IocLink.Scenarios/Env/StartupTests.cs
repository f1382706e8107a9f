namespace IocLink.Scenarios.Env;

public class StartupTests
{
    [Fact]
    public void Tests_see_the_local_files()
    {
        using var shop = ShopWithEnv
            .Create()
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
        using var solution = new DocPage("docs/hosting.md")
            .WriteTo(EnvGuide.Create())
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
}
