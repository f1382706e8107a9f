using System.Text.Json;

namespace IocLink.Scenarios.Starting;

/// <summary>An existing solution whose app lacks the SDK.</summary>
public class InitTests(InitTests.Steps steps) : IClassFixture<InitTests.Steps>
{
    [Fact]
    public void Check_notices_an_app_without_the_SDK() => steps.Check.Result.Fails("IOC2012");

    [Fact]
    public void Init_writes_only_what_is_missing() => Assert.Equal(["App/App.csproj", "global.json"], steps.WrittenByInit.Result);

    [Fact]
    public void The_app_links_after_init() => Assert.Equal(Shop.Output, steps.Run.Result);

    [Fact]
    public void Graph_gives_a_module_s_projects_links_and_unused_members_as_JSON()
    {
        var expected = new
        {
            name = "@one",
            kind = "contract",
            declaredBy = new[] { "Board" },
            usedBy = new[] { "Board", "Two" },
            implementedBy = new[] { "One" },
            links = new[] { new { app = "App", plugin = "One" } },
            unused = new[]
            {
                new
                {
                    name = "Cart.Clear(int[])",
                    file = steps.ContractFile,
                    line = 2,
                },
            },
        };

        var one = JsonElement.Parse(steps.Graph.Result.Output).GetProperty("modules")[0];

        Assert.Equal(JsonSerializer.Serialize(expected), JsonSerializer.Serialize(one));
    }

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Shop.Create()
                .Slnx("App", "Board", "One", "Two")
                .Edit("App/App.csproj", "  <Sdk Name=\"IocLink.Sdk\" />\n", "")
                .Edit("Board/one.abstract.cs", "Name();", "Name(); public extern void Clear(int[] all);")
                .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3; public void Clear(int[] all) { }");
            ContractFile = shop["Board/one.abstract.cs"];
            Check = Step.Run(() => shop.IocLink("check", "App"));

            File.Delete(shop["global.json"]);
            WrittenByInit = Step.Run(() => shop.FilesWrittenBy(() => shop.IocLink("init").Succeeds()));
            Graph = WrittenByInit.Then(() => shop.IocLink("graph", "--format", "json").Succeeds());
            Run = Graph.Then(() => shop.Run());
        }

        public string ContractFile { get; }
        public Step<Command> Check { get; }
        public Step<string[]> WrittenByInit { get; }
        public Step<Command> Graph { get; }
        public Step<string> Run { get; }
    }
}
