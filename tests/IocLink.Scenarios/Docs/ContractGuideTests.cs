namespace IocLink.Scenarios.Docs;

/// <summary>The page on contracts, in a strict solution that has the SDK only in Directory.Build.props.</summary>
public class ContractGuideTests(ContractGuideTests.Steps steps) : IClassFixture<ContractGuideTests.Steps>
{
    private const string Paid = "Receipt { Outcome = Paid, Amount = 2, Currency = EUR }";

    [Fact]
    public void A_plugin_s_own_sources_as_the_contract_give_no_warning() => Assert.Empty(steps.Build.Result.Succeeds().Diagnostics);

    [Fact]
    public void The_decorator_runs_its_inner_plugin() => Assert.StartsWith($"Charging 2\n{Paid}", steps.App.Result);

    [Fact]
    public void A_file_that_is_only_named_like_an_abstract_one_is_compiled() => Assert.EndsWith("ADA", steps.App.Result);

    [Fact]
    public void A_tool_that_a_plugin_references_builds_as_before() => Assert.Equal("tool", steps.Tool.Result);

    [Fact]
    public void A_file_based_app_is_told_its_directive() =>
        steps.FileWithoutReference.Result.Fails("IOC1007").Says("#:property IocLinkReferences=@pay");

    [Fact]
    public void With_that_it_runs() => steps.File.Result.Succeeds().Says(Paid);

    public sealed class Steps
    {
        private const string SdkLine = """<Sdk Name="IocLink.Sdk" />""";
        private const string FileApp = "#:property PublishAot=false\n#:project Shop/Shop.csproj\nConsole.Write(Shop.Pay.Charge(2));";

        public Steps()
        {
            using var solution = Create();
            Build = Step.Run(() => solution.Build());
            App = Build.Then(() => solution.Run());
            Tool = Build.Then(() => solution.Run("Tool"));
            FileWithoutReference = Build.Then(() => solution.Write("app.cs", FileApp).DotNet("build", "app.cs", "-o", "file"));
            File = Build.Then(() =>
            {
                solution
                    .Write("app.cs", $"#:property IocLinkReferences=@pay\n{FileApp}")
                    .DotNet("build", "app.cs", "-o", "file")
                    .Succeeds();
                return solution.DotNet("file/app.dll");
            });
        }

        public Step<Command> Build { get; }
        public Step<string> App { get; }
        public Step<string> Tool { get; }
        public Step<Command> FileWithoutReference { get; }
        public Step<Command> File { get; }

        private static Solution Create()
        {
            const string Tool = """<ProjectReference Include="../Tool/Tool.csproj" ReferenceOutputAssembly="false" />""";
            var solution = new DocPage("docs/contracts.md")
                .WriteTo(new Solution())
                .Map(Link("@pay", "Logged") + Link("@mail", "Mail"), "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>")
                .Edit("Directory.Build.props", "<Project>", $"<Project>{SdkLine}")
                .Write("Shop/Flow.Abstract.cs", """public static class Flow { public static string Run() => new Sender().Send("ada"); }""")
                .Project("Card", Reference("Shop") + Implements("@pay") + Tool)
                .Write(
                    "Card/Json.cs",
                    """
                    [System.Text.Json.Serialization.JsonSerializable(typeof(Shop.Receipt))]
                    partial class Json : System.Text.Json.Serialization.JsonSerializerContext { object Info => Default.Receipt; }
                    """
                )
                .Project("Mail", Reference("Shop") + Implements("@mail"))
                .Write("Mail/Sender.cs", "public class Sender { public string Send(string to) => to.ToUpperInvariant(); }")
                .Write("Mail/obj/Old.cs", "public class Sender { }")
                .Project("Tool", properties: Exe)
                .Write("Tool/Text.Loader.cs", """Console.Write("tool");""")
                .Project("App", Reference("Shop") + Uses("@pay"), Exe)
                .Write("App/Program.cs", "Console.WriteLine(Shop.Pay.Charge(2) + Flow.Run());");
            foreach (var project in solution.FilesUnder(".").Where(file => file.EndsWith(".csproj", StringComparison.Ordinal)))
            {
                solution.Edit(project, SdkLine, "");
            }

            return solution;
        }
    }
}
