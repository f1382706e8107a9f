namespace IocLink.Scenarios.Linking;

/// <summary>Frameworks that look at references give what they would give with direct ones.</summary>
public class FrameworkTests(FrameworkTests.Steps steps) : IClassFixture<FrameworkTests.Steps>
{
    [Theory]
    [InlineData("Stripe mails")]
    [InlineData("Theme paints dark")]
    public void Mediator_s_generator_finds_a_plugin_s_handler(string line) => Assert.Contains(line, steps.Lines.Result);

    [Fact]
    public void Scrutor_s_scan_finds_a_plugin_s_class() => Assert.Contains("jobs: Shop.Payout", steps.Lines.Result);

    [Theory]
    [InlineData("/Own: <b>own</b>")]
    [InlineData("/A/Imported: <b>Flow</b>2 items")]
    public void A_view_that_names_the_motherboard_gets_its_declared_tags(string line) => Assert.Contains(line, steps.Lines.Result);

    [Theory]
    [InlineData("/openapi/v1.json")]
    [InlineData("/swagger/v1/swagger.json")]
    public void The_API_s_description_has_the_comments_of_plugins_and_abstract_files(string path) =>
        Assert.Contains($"{path}: Declared skin, Declared total, Stripe's receipt, Stripe's refund", steps.Lines.Result);

    [Fact]
    public void A_type_that_no_generator_could_pick_does_not_recompile_the_app() => Assert.Equal(["Theme"], steps.Recompiled.Result);

    [Fact]
    public void Entity_Framework_starts_a_plugin() => steps.OwnModel.Result.Succeeds().Says("Receipt_Total");

    [Fact]
    public void Entity_Framework_is_told_to_start_an_app_for_another_plugin_s_module() =>
        steps.OtherModel.Result.Says("IOC2024", "@ui", "--startup-project");

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = FrameworkShop.Create();
            Lines = Step.Run(() => shop.BuildAndRun().Split('\n'));
            Recompiled = Lines.Then(() => shop.Write("Theme/Extra.cs", "public class Extra;").CompiledBy("App", "--no-restore"));

            var tools = Path.Combine(Packages.Cache, "ef.tool");
            var install = Lines.Then(() =>
                shop.DotNet("tool", "update", "dotnet-ef", "--version", "10.0.13", "--tool-path", tools).Succeeds()
            );
            OwnModel = install.Then(() => Script("Ledger"));
            OtherModel = install.Then(() => Script("Skinned"));

            Command Script(string context) =>
                shop.Execute(Path.Combine(tools, "dotnet-ef"), "dbcontext", "script", "--project", "Stripe", "--no-build", "-c", context);
        }

        public Step<string[]> Lines { get; }
        public Step<string[]> Recompiled { get; }
        public Step<Command> OwnModel { get; }
        public Step<Command> OtherModel { get; }
    }
}
