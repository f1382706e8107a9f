namespace IocLink.Scenarios.Docs;

/// <summary>The manual's solution without IocLink, and beside it a library whose Razor file uses the plugin.</summary>
public class AdoptingTests(AdoptingTests.Steps steps) : IClassFixture<AdoptingTests.Steps>
{
    private static readonly DocPage Page = new("docs/adopting.md");

    [Fact]
    public void The_command_prints_what_the_manual_shows()
    {
        var lines = steps.Extract.Result.Output.Trim().Split('\n', StringSplitOptions.TrimEntries).Where(line => !line.Contains("Views"));

        Assert.Equal(Page.Output("Shop.Mail.Letter").Trim().Split('\n'), lines);
    }

    [Theory]
    [InlineData("Orders/mail.abstract.cs")]
    [InlineData("Mail/Mail.csproj")]
    public void It_writes_what_the_manual_shows(string file) => Assert.Equal(Page[file], steps.Files.Result[file]);

    [Fact]
    public void Razor_files_count_as_code()
    {
        Assert.Contains(Uses("@mail"), steps.Files.Result["Views/Views.csproj"]);
        Assert.Equal("@using Shop.Mail\n", steps.Files.Result["Views/_Imports.razor"]);
    }

    [Fact]
    public void A_second_run_builds_the_result_and_changes_nothing() => steps.Again.Result.Says("Nothing needs to change.");

    [Fact]
    public void The_app_runs_as_before() => Assert.Equal("Sent 'Thank you' to Ada", steps.Run.Result);

    public sealed class Steps
    {
        private static readonly string[] Read =
        [
            "Orders/mail.abstract.cs",
            "Mail/Mail.csproj",
            "Views/Views.csproj",
            "Views/_Imports.razor",
        ];

        public Steps()
        {
            const string AspNetCore = """<FrameworkReference Include="Microsoft.AspNetCore.App" />""";
            using var shop = Page.WriteTo(new Solution(), "Orders/Orders.csproj", "Orders/Checkout.cs", "Mail/Sender.cs")
                .Write("Mail/Mail.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\">\n</Project>\n")
                .Write("Mail/Queue.cs", "namespace Shop.Queues; public class Queue;")
                .Project("App", Reference("Orders"), Exe)
                .Write("App/Program.cs", """Console.WriteLine(Shop.Orders.Checkout.Confirm("Ada"));""")
                .Project("Views", Reference("Mail") + AspNetCore, sdk: "Microsoft.NET.Sdk.Razor")
                .Write("Views/_Imports.razor", "@using Shop.Mail\n@using Shop.Queues\n")
                .Write("Views/Thanks.razor", """<p>@Sender.Send(new("Bo", "Hello"))</p>""")
                .Edit("App/App.csproj", """<Sdk Name="IocLink.Sdk" />""", "")
                .Edit("Views/Views.csproj", """<Sdk Name="IocLink.Sdk" />""", "")
                .Slnx("App", "Orders", "Mail", "Views");
            File.Delete(shop["global.json"]);
            var command = Page.Text.Split('\n').First(line => line.StartsWith("ioclink extract", StringComparison.Ordinal));
            var arguments = command.Split(' ')[1..];

            Extract = Step.Run(() => shop.IocLink(arguments).Succeeds());
            Files = Extract.Then(() => Read.ToDictionary(file => file, shop.Read));
            Again = Extract.Then(() => shop.IocLink(arguments).Succeeds());
            Run = Again.Then(() => shop.Run());
        }

        public Step<Command> Extract { get; }
        public Step<Dictionary<string, string>> Files { get; }
        public Step<Command> Again { get; }
        public Step<string> Run { get; }
    }
}
