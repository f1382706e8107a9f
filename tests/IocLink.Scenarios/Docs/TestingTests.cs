using Microsoft.CodeAnalysis.MSBuild;

namespace IocLink.Scenarios.Docs;

/// <summary>The manual's tests, in a web app whose other plugins the test project fakes or links otherwise.</summary>
public class TestingTests(TestingTests.Steps steps) : IClassFixture<TestingTests.Steps>
{
    [Theory]
    [InlineData("ChargeTests.The_price_is_charged_once")]
    [InlineData("WebTests.The_page_shows_the_outcome(isPaid: True")]
    [InlineData("WebTests.The_page_shows_the_outcome(isPaid: False")]
    [InlineData("HostTests.Serves(path: \"/help\"")]
    [InlineData("HostTests.Serves(path: \"/faq\"")]
    [InlineData("HostTests.Serves(path: \"/stock\"")]
    [InlineData("HostTests.Leaves_out_the_replaced_plugin")]
    [InlineData("HostTests.Throws_what_the_manual_shows")]
    public void The_test_passes(string name) => steps.Test.Result.Succeeds().Says($"Passed {name}");

    [Fact]
    public void An_editor_sees_the_fakes_before_any_build() => Assert.Empty(steps.InEditor.Result);

    [Fact]
    public void The_replaced_plugin_is_not_copied() => Assert.False(steps.IsRealPluginCopied.Result);

    [Fact]
    public void An_unknown_module_is_reported_on_its_line() =>
        steps.Misspelt.Result.Fails("IOC1003").Says("Slip.csproj(6,5)", "Did you mean @pay?");

    public sealed class Steps
    {
        private const string AspNetCore = """<FrameworkReference Include="Microsoft.AspNetCore.App" />""";
        private const string Mvc = "using Microsoft.AspNetCore.Mvc; namespace Shop; ";
        private const string MoreItems = """<VirtualFake Include="@stock" /><VirtualLink Update="@help" To="../Fancy/Fancy.csproj" />""";

        // It mentions a type of the other faked module, and only a container makes it.
        private const string Stock = """
            [Route("/stock")]
            public class StockController : ControllerBase
            {
                private StockController() { }
                [HttpGet] public extern Receipt Get();
            }
            """;

        private const string RealPlugin = """
            public static class Pay { public static Receipt Charge(decimal amount) => new(true, amount); }
            public static class Help { public static string Title => "plain"; }
            [Route("/stock")] public class StockController : ControllerBase { [HttpGet] public Receipt Get() => new(true, 0); }
            [Route("/refund")] public class RefundController : ControllerBase { [HttpGet] public string Get() => "real"; }
            """;

        private const string OtherPlugin = """
            public static class Help { public static string Title => "fancy"; }
            [Route("/help")] public class HelpController : ControllerBase { [HttpGet] public string Get() => Help.Title; }
            """;

        public Steps()
        {
            var page = new DocPage("docs/testing.md");
            using var solution = page.WriteTo(new Solution())
                .Map(
                    Link("@pay", "Real") + Link("@stock", "Real") + Link("@help", "Real"),
                    "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>"
                )
                .Project("Shop", AspNetCore)
                .Write("Shop/stock.abstract.cs", Mvc + Stock)
                .Write("Shop/help.abstract.cs", "namespace Shop; public static class Help { public static extern string Title { get; } }")
                .Project("Real", Reference("Shop") + Implements("@pay") + Implements("@stock") + Implements("@help"))
                .Write("Real/Real.cs", Mvc + RealPlugin)
                .Project(
                    "Fancy",
                    Reference("Shop") + Implements("@help"),
                    "<AddRazorSupportForMvc>true</AddRazorSupportForMvc>",
                    "Microsoft.NET.Sdk.Razor"
                )
                .Write("Fancy/Fancy.cs", Mvc + OtherPlugin)
                .Write("Fancy/Pages/Faq.cshtml", "@page\nquestions")
                .Project("Web", Reference("Shop") + Uses("@help") + Uses("@stock"), sdk: "Microsoft.NET.Sdk.Web")
                .Edit(
                    "Web/Program.cs",
                    "AddControllers();",
                    "AddControllers().AddControllersAsServices(); builder.Services.AddRazorPages();"
                )
                .Edit("Web/Program.cs", "app.Run();", "app.MapRazorPages(); app.Run();")
                .Edit("Tests/Tests.csproj", "</ItemGroup>", MoreItems + "</ItemGroup>")
                .Write("Tests/HostTests.cs", HostTests(page.Output("Pay.Charge").Trim()))
                .Project("Slip", Reference("Shop") + """<VirtualFake Include="@pai" />""");

            var restored = Step.Run(() => solution.DotNet("restore", "Tests").Succeeds());
            InEditor = restored.Then(() => Step.Run(() => EditorDiagnosticsAsync(solution["Tests/Tests.csproj"])).Result);
            Test = Step.Run(() => solution.DotNet("test", "Tests", "--no-restore", "-m:1", "--logger", "console;verbosity=normal"));
            IsRealPluginCopied = Test.Then(() => File.Exists(solution.Output("Tests", "Real.dll")));
            Misspelt = Step.Run(() => solution.Build("Slip"));
        }

        public Step<string[]> InEditor { get; }
        public Step<Command> Test { get; }
        public Step<bool> IsRealPluginCopied { get; }
        public Step<Command> Misspelt { get; }

        private static async Task<string[]> EditorDiagnosticsAsync(string project)
        {
            using var workspace = MSBuildWorkspace.Create();
            return await Editor.DiagnosticsAsync(await workspace.OpenProjectAsync(project));
        }

        private static string HostTests(string message) =>
            $$"""
                using Microsoft.AspNetCore.Mvc.Testing;
                using Shop;
                using Xunit;

                public class HostTests(WebApplicationFactory<Program> factory) : IClassFixture<WebApplicationFactory<Program>>
                {
                    [Theory]
                    [InlineData("/help", "fancy")]
                    [InlineData("/faq", "questions")]
                    [InlineData("/stock", "\"amount\":7")]
                    public async Task Serves(string path, string text)
                    {
                        factory.Server.PreserveExecutionContext = true;
                        StockControllerFake.Get = _ => new(true, 7);
                        Assert.Contains(text, await factory.CreateClient().GetStringAsync(path));
                    }

                    [Fact]
                    public async Task Leaves_out_the_replaced_plugin() =>
                        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await factory.CreateClient().GetAsync("/refund")).StatusCode);

                    [Fact]
                    public void Throws_what_the_manual_shows() =>
                        Assert.StartsWith("{{message}}", Assert.Throws<NotImplementedException>(() => Checkout.Buy(1)).Message);
                }
                """;
    }
}
