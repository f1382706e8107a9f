namespace IocLink.Scenarios.Linking;

/// <summary>What a plugin brings reaches the app's output, but not its compiler.</summary>
public class PluginAssetTests(PluginAssetTests.Steps steps) : IClassFixture<PluginAssetTests.Steps>
{
    [Fact]
    public void A_plugin_brings_its_projects_packages_and_content() =>
        Assert.Equal("\"rates\" 3, two sees \"rates\"", steps.Run.Result.Succeeds().Output.Trim());

    [Theory]
    [InlineData("One/one.js")]
    [InlineData("Helper/helper.css")]
    public void A_plugin_brings_its_web_assets_and_those_of_its_projects(string asset) => Assert.Contains(asset, steps.WebAssets.Result);

    [Fact]
    public void The_app_cannot_compile_against_a_plugin_s_project() => steps.Peek.Result.Fails().Says("Program.cs(1,", "CS0246");

    [Fact]
    public void The_app_cannot_compile_against_a_plugin_s_package() => steps.Peek.Result.Fails().Says("Program.cs(2,", "CS0246");

    [Fact]
    public void The_app_cannot_compile_against_a_plugin_s_own_type() => steps.Peek.Result.Fails().Says("Program.cs(3,", "CS0246");

    [Fact]
    public void The_app_needs_a_reference_to_use_a_module() => steps.UseModule.Result.Fails("IOC1007").Says("Program.cs(1,", Uses("@one"));

    public sealed class Steps
    {
        public Steps()
        {
            using var shop = Create();
            var publish = Step.Run(() => shop.DotNet("publish", "App", "-c", "Debug", "-o", "out").Succeeds());
            Run = publish.Then(() => shop.DotNet("out/App.dll"));
            WebAssets = publish.Then(() => shop.FilesUnder("out/wwwroot/_content"));
            Peek = Step.Run(() =>
                shop.Write("App/Program.cs", "_ = typeof(Helper);\n_ = typeof(Newtonsoft.Json.JsonConvert);\n_ = typeof(one.Extra);")
                    .Build()
            );
            UseModule = Step.Run(() => shop.Write("App/Program.cs", "_ = typeof(one.Cart);").Build());
        }

        public Step<Command> Run { get; }
        public Step<string[]> WebAssets { get; }
        public Step<Command> Peek { get; }
        public Step<Command> UseModule { get; }

        private static Solution Create()
        {
            const string Content = """<Content Include="rates.txt" CopyToOutputDirectory="PreserveNewest" />""";
            const string Rates = """File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "rates.txt"))""";
            var items = Reference("Board") + Reference("Helper") + Shop.JsonPackage + Implements("@one") + Content;
            return Shop.Create()
                .Project("Helper", "<FrameworkReference Include=\"Microsoft.AspNetCore.App\" />", sdk: "Microsoft.NET.Sdk.Razor")
                .Write(
                    "Helper/Helper.cs",
                    "public static class Helper { public const string Prefix = \"p\"; public static string Quote(string text) => text; }"
                )
                .Write("Helper/wwwroot/helper.css", "a {}")
                .Project("One", items, sdk: "Microsoft.NET.Sdk.Razor")
                .Write("One/rates.txt", "rates")
                .Write("One/wwwroot/one.js", "//")
                .Edit("One/Cart.cs", "\"one\"", $"Helper.Quote(Newtonsoft.Json.JsonConvert.ToString({Rates}))")
                .Project("App", Reference("Board"), sdk: "Microsoft.NET.Sdk.Web");
        }
    }
}
