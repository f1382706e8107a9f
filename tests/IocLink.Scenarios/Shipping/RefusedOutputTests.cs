namespace IocLink.Scenarios.Shipping;

/// <summary>What would crash is refused, and what was refused is not shipped.</summary>
public class RefusedOutputTests(RefusedOutputTests.Steps steps) : IClassFixture<RefusedOutputTests.Steps>
{
    [Fact]
    public void An_app_with_other_links_cannot_be_published_over_another() =>
        steps.SecondApp.Result.Fails("IOC2018").Says("Second.csproj(6,5)", "Second links @one to Alt", "with App");

    [Fact]
    public void Nor_can_it_be_built_there() => steps.SecondAppBuilt.Result.Fails("IOC2018");

    [Fact]
    public void The_first_app_still_runs() => Assert.Equal(Shop.Output, steps.FirstApp.Result);

    [Fact]
    public void A_library_for_a_host_is_published_with_its_links() => Assert.Equal(Shop.Output, steps.Hosted.Result);

    [Fact]
    public void A_hosted_motherboard_is_told_that_it_is_published_unlinked() => steps.HostedMotherboard.Result.Succeeds("IOC2020");

    [Fact]
    public void An_app_without_the_SDK_names_the_line_that_it_lacks()
    {
        Assert.NotEqual(0, steps.WithoutSdk.Result.ExitCode);
        steps.WithoutSdk.Result.Says("IOC2012: @one is not linked into Plain", """<Sdk Name="IocLink.Sdk" />""");
    }

    [Fact]
    public void A_failed_link_is_not_published_without_a_build() => steps.PublishAfterFailure.Result.Fails("IOC2007");

    [Fact]
    public void A_tasks_warning_obeys_TreatWarningsAsErrors_in_each_build() =>
        Assert.All(steps.Strict.Result, build => build.Fails("IOC1004").Says("error IOC1004"));

    [Fact]
    public void WarningsNotAsErrors_exempts_it() => steps.Exempt.Result.Succeeds("IOC1004");

    public sealed class Steps
    {
        // It is a host, and also an app that references the motherboard without the SDK.
        private const string Plain = """
            if (args is [var folder])
            {
                // This handler comes after the motherboard's own.
                System.Runtime.CompilerServices.RuntimeHelpers.RunModuleConstructor(typeof(Page).Module.ModuleHandle);
                System.Reflection.Assembly Load(string name) => System.Reflection.Assembly.LoadFrom($"{folder}/{name.Split(',')[0]}.dll");
                AppDomain.CurrentDomain.AssemblyResolve += (_, missing) => Load(missing.Name);
                Console.Write(Load("Function").GetType("Function")!.GetMethod("Run")!.Invoke(null, null));
                return;
            }

            Render();
            static void Render() => Console.Write(Page.Render());
            """;

        public Steps()
        {
            using var shop = Shop.Create()
                .Project("Second", Reference("Board") + """<VirtualLink Update="@one" To="../Alt/Alt.csproj" />""", Exe)
                .Copy("App/Program.cs", "Second/Program.cs")
                .Project("Function", Reference("Board"), "<EnableDynamicLoading>true</EnableDynamicLoading>")
                .Write("Function/Function.cs", "public static class Function { public static string Run() => Page.Render(); }")
                .Write(
                    "Plain/Plain.csproj",
                    $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>{Exe}</PropertyGroup><ItemGroup>{Reference("Board")}</ItemGroup></Project>"""
                )
                .Write("Plain/Program.cs", Plain);
            Command Publish(string project, params string[] more) => shop.DotNet(["publish", project, "-c", "Debug", "-m:1", .. more]);

            var published = Step.Run(() => Publish("App", "-o", "out").Succeeds());
            SecondApp = published.Then(() => Publish("Second", "-o", "out"));
            SecondAppBuilt = published.Then(() => shop.Build("Second", "--no-restore", "-o", "out"));
            FirstApp = published.Then(() => shop.DotNet("out/App.dll").Succeeds().Output.Trim());

            var host = Step.Run(() => shop.Build("Plain").Succeeds());
            WithoutSdk = host.Then(() => shop.DotNet(shop.Output("Plain", "Plain.dll")));
            Hosted = host.Then(() =>
            {
                Publish("Function", "-o", "hosted").Succeeds();
                return shop.DotNet(shop.Output("Plain", "Plain.dll"), "hosted").Succeeds().Output.Trim();
            });

            HostedMotherboard = host.Then(() => Publish("Board", "--no-restore", "-p:EnableDynamicLoading=true"));

            PublishAfterFailure = published.Then(() =>
            {
                shop.Edit("One/Cart.cs", "string Name()", "object Name()").Build("App", "-p:RunAnalyzers=false").Fails("IOC2007");
                return Publish("App", "--no-build");
            });

            shop.Edit("Board/two.abstract.cs", "extern string Text();", "string Text() => Page.Render();");
            string[] strict = ["--no-restore", "-p:TreatWarningsAsErrors=true"];
            Strict = published.Then(() => new[] { shop.Build("Board", strict), shop.Build("Board", strict) });
            Exempt = published.Then(() => shop.Build("Board", [.. strict, "-p:WarningsNotAsErrors=CS0618%3Bioc1004"]));
        }

        public Step<Command> SecondApp { get; }
        public Step<Command> SecondAppBuilt { get; }
        public Step<string> FirstApp { get; }
        public Step<Command> WithoutSdk { get; }
        public Step<string> Hosted { get; }
        public Step<Command> HostedMotherboard { get; }
        public Step<Command> PublishAfterFailure { get; }
        public Step<Command[]> Strict { get; }
        public Step<Command> Exempt { get; }
    }
}
