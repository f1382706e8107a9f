namespace IocLink.Scenarios.Docs;

/// <summary>
/// The guide's files and commands, from a solution without IocLink on. Beside it is a library whose Razor file uses the plugin.
/// To save builds, the last three steps are made together.
/// </summary>
public class GettingStartedTests(GettingStartedTests.Steps steps) : IClassFixture<GettingStartedTests.Steps>
{
    private static readonly DocPage Page = new("docs/getting-started.md");
    private static readonly DocPage Linking = Page.Section("2. Link");

    [Fact]
    public void Extract_prints_what_the_guide_shows_and_pins_the_SDK()
    {
        var lines = steps.Extract.Result.Output.Trim().Split('\n', StringSplitOptions.TrimEntries).Where(line => !line.Contains("Views"));

        Assert.Equal([.. Linking.Output("Shop.Sender").Trim().Split('\n'), "Created global.json"], lines);
    }

    [Theory]
    [InlineData("Orders/mail.abstract.cs")]
    [InlineData("Mail/Mail.csproj")]
    [InlineData("Directory.Build.props")]
    public void Extract_writes_what_the_guide_shows(string file) =>
        Assert.Contains(WithoutIndents(Linking[file]), WithoutIndents(steps.Files.Result[file]));

    [Fact]
    public void Razor_files_count_as_code()
    {
        Assert.Contains(Uses("@mail"), steps.Files.Result["Views/Views.csproj"]);
        Assert.Equal("@using Shop\n", steps.Files.Result["Views/_Imports.razor"]);
    }

    [Fact]
    public void A_second_run_builds_the_result_and_changes_nothing() => steps.Again.Result.Says("Nothing needs to change.");

    [Fact]
    public void The_app_runs_as_before() => Assert.Equal(Page.Output("Sent").Trim(), steps.Run.Result);

    [Fact]
    public void The_test_with_a_fake_passes() => steps.Test.Result.Succeeds().Says("Passed:     1");

    [Fact]
    public void The_app_runs_the_second_plugin_with_its_setting() =>
        Assert.Equal(Page.Section("5. Validate a setting").Output("Queued").Trim(), steps.Finished.Result);

    [Fact]
    public void An_invalid_setting_stops_the_app() => Assert.Equal(1, steps.Invalid.Result.Says("CUSTOMER").ExitCode);

    private static string WithoutIndents(string text) => string.Join('\n', text.Split('\n', StringSplitOptions.TrimEntries));

    public sealed class Steps
    {
        private const string Properties =
            "<TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>";

        private static readonly string[] Read =
        [
            "Orders/mail.abstract.cs",
            "Mail/Mail.csproj",
            "Directory.Build.props",
            "Views/Views.csproj",
            "Views/_Imports.razor",
        ];

        public Steps()
        {
            using var shop = Create();
            var extract = Linking.Commands.Last();

            var moved = Step.Run(() => Follow(shop, Linking.Commands.SkipLast(1)));
            Extract = moved.Then(() => AddViews(shop).IocLink(extract[1..]).Succeeds());
            Files = Extract.Then(() => Read.ToDictionary(file => file, shop.Read));
            Again = Extract.Then(() => shop.IocLink(extract[1..]).Succeeds());
            Run = Again.Then(() => shop.Run());

            var edited = Extract.Then(() => AddSetting(AddTest(Swap(shop))));
            Test = edited.Then(() => shop.DotNet("test", "Tests"));
            Finished = edited.Then(() => shop.BuildAndRun());
            Invalid = Finished.Then(() => shop.Edit("App/.env", "@example.com", "").DotNet(shop.Output(file: "App.dll")));
        }

        public Step<Command> Extract { get; }
        public Step<Dictionary<string, string>> Files { get; }
        public Step<Command> Again { get; }
        public Step<string> Run { get; }
        public Step<Command> Test { get; }
        public Step<string> Finished { get; }
        public Step<Command> Invalid { get; }

        private static Solution Create()
        {
            var shop = Page.Section("Getting started").WriteTo(new Solution()).Slnx("App", "Orders");
            AddPlainProject(shop, "App", Reference("Orders"), Exe);
            AddPlainProject(shop, "Orders");
            File.Delete(shop["global.json"]);
            File.Delete(shop["Directory.Build.props"]);
            return shop;
        }

        private static Solution AddViews(Solution shop)
        {
            const string AspNetCore = """<FrameworkReference Include="Microsoft.AspNetCore.App" />""";
            return AddPlainProject(shop, "Views", Reference("Mail") + AspNetCore, sdk: "Microsoft.NET.Sdk.Razor")
                .Write("Mail/Queue.cs", "namespace Shop.Queues; public class Queue;")
                .Write("Views/_Imports.razor", "@using Shop\n@using Shop.Queues\n")
                .Write("Views/Thanks.razor", """<p>@Sender.Send("Bo", "Hello")</p>""")
                .Edit("All.slnx", "</Solution>", """<Project Path="Views/Views.csproj" /></Solution>""");
        }

        private static Solution AddPlainProject(
            Solution shop,
            string name,
            string items = "",
            string properties = "",
            string sdk = "Microsoft.NET.Sdk"
        ) => shop.Project(name, items, Properties + properties, sdk).Edit($"{name}/{name}.csproj", """<Sdk Name="IocLink.Sdk" />""", "");

        private static Solution Swap(Solution shop)
        {
            var section = Page.Section("3. Swap");
            Follow(shop, section.Commands);
            section.WriteTo(shop, "Outbox/Sender.cs");
            return section.ChangeLinkIn(shop);
        }

        private static Solution AddTest(Solution shop) => Extend(shop, Page.Section("4. Fake"));

        private static Solution AddSetting(Solution shop) => Extend(shop, Page.Section("5. Validate a setting"));

        /// <summary>Follows a section whose blocks for project files are additions to them.</summary>
        private static Solution Extend(Solution shop, DocPage section)
        {
            Follow(shop, section.Commands);
            foreach (var (file, code) in section.Snippets)
            {
                if (file.EndsWith(".csproj", StringComparison.Ordinal))
                {
                    shop.Edit(file, "</Project>", code + "</Project>");
                    continue;
                }

                shop.Write(file, code);
            }

            return shop;
        }

        private static Solution Follow(Solution shop, IEnumerable<string[]> commands)
        {
            foreach (var command in commands)
            {
                Execute(shop, command);
            }

            return shop;
        }

        private static void Execute(Solution shop, string[] command)
        {
            switch (command)
            {
                case ["mkdir", var folder]:
                    Directory.CreateDirectory(shop[folder]);
                    break;
                case ["rm", var file]:
                    File.Delete(shop[file]);
                    break;
                case ["cp", var from, var to]:
                    File.Copy(shop[from], shop[to]);
                    break;
                case ["mv", var file, var folder]:
                    File.Move(shop[file], shop[$"{folder}/{Path.GetFileName(file)}"]);
                    break;
                case ["dotnet", "new", .. var arguments]:
                    // The next build restores anyway.
                    shop.DotNet(["new", .. arguments, "--no-restore"]).Succeeds();
                    break;
                case ["dotnet", .. var arguments]:
                    shop.DotNet(arguments).Succeeds();
                    break;
                case ["ioclink", .. var arguments]:
                    shop.IocLink(arguments).Succeeds();
                    break;
                default:
                    Assert.Fail($"The guide has a command that this test cannot run: {string.Join(' ', command)}");
                    break;
            }
        }
    }
}
