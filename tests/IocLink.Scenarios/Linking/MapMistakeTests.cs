namespace IocLink.Scenarios.Linking;

/// <summary>Mistakes in the map are reported together, at their lines.</summary>
public class MapMistakeTests(MapMistakeTests.Steps steps) : IClassFixture<MapMistakeTests.Steps>
{
    [Fact]
    public void A_missing_link_names_the_module_s_users_and_the_line_to_add() =>
        steps
            .Missing.Result.Fails("IOC2001")
            .Says(
                "App.csproj(1,1)",
                "@one has no link in App, but is used by Board and Two",
                "Directory.Build.props: <VirtualLink Include=\"@one\" To="
            );

    [Fact]
    public void A_misspelt_module_gets_a_suggestion() =>
        steps.Misspelt.Result.Fails("IOC2001", "IOC2002").Says("Directory.Build.props(4,5)", "'@oen'", "Did you mean @one?");

    [Fact]
    public void A_link_to_a_project_that_does_not_exist_is_reported() =>
        steps.Misspelt.Result.Says("Directory.Build.props(5,5)", "@two", "Tow/Tow.csproj does not exist");

    [Fact]
    public void A_second_link_for_a_module_points_to_the_first() =>
        steps.Crossed.Result.Fails("IOC2003", "IOC2004").Says("Directory.Build.props(5,5)", "@one has 2 links", "props(4,5)");

    [Fact]
    public void A_link_to_the_plugin_of_another_module_says_what_that_implements() =>
        steps.Crossed.Result.Says("Directory.Build.props(6,5)", "@two", "It implements @one", Implements("@two"));

    [Fact]
    public void A_link_without_a_usable_target_is_reported() => steps.Malformed.Result.Fails("IOC2005", "IOC2005");

    [Fact]
    public void A_wrong_map_gives_no_app() => Assert.False(steps.HasApp);

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create();
            Missing = Step.Run(() => shop.Map(Link("@two", "Two")).Build());
            Misspelt = Step.Run(() => shop.Map(Link("@oen", "One") + Link("@two", "Tow")).Build());
            Crossed = Step.Run(() => shop.Map(Link("@one", "One") + Link("@ONE", "Alt") + Link("@two", "One")).Build());
            Malformed = Step.Run(() => shop.Map("""<VirtualLink Include="@one" /><VirtualLink Include="@two" To="Two" />""").Build());
            HasApp = File.Exists(shop.Output(file: "App.dll"));
        }

        public Step<Command> Missing { get; }
        public Step<Command> Misspelt { get; }
        public Step<Command> Crossed { get; }
        public Step<Command> Malformed { get; }
        public bool HasApp { get; }
    }
}
