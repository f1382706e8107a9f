namespace IocLink.Scenarios.Shipping;

/// <summary>A vendor, a partner and a customer meet through packages, as in docs/packages.md.</summary>
public class PackageTests(PackageTests.Steps steps) : IClassFixture<PackageTests.Steps>
{
    [Fact]
    public void A_motherboard_s_package_links_the_portable_build_of_its_default_plugin() =>
        Assert.Equal("Hello, Ada!", steps.Default.Result);

    [Fact]
    public void The_default_plugin_ships_with_the_motherboard() =>
        Assert.Equal(["Acme.English.dll", "Acme.Shop.dll"], steps.ShippedByDefault.Result);

    [Fact]
    public void The_map_can_link_a_partner_s_package_instead() => Assert.Equal("Bonjour, Ada!", steps.Partner.Result);

    [Fact]
    public void A_replaced_default_plugin_does_not_ship() =>
        Assert.Equal(["Acme.French.dll", "Acme.Shop.dll"], steps.ShippedWithPartner.Result);

    [Fact]
    public void An_older_plugin_links_to_a_grown_contract_under_central_package_management() =>
        Assert.Equal("Bonjour, Ada!", steps.Grown.Result);

    [Fact]
    public void An_older_plugin_is_refused_once_the_motherboard_uses_what_it_lacks() =>
        steps.Outgrown.Result.Fails("IOC2007").Says("Directory.Build.props(4,5)", "Needed by Acme.Shop", "Greeter.Part()", "IOC3002");

    [Fact]
    public void A_customer_with_a_map_but_without_the_SDK_is_told_to_add_it() =>
        steps.WithoutSdk.Result.Fails("IOC2012").Says("Acme.Shop, which declares @greeter", "<Sdk Name=\"IocLink.Sdk\" />");

    [Fact]
    public void Without_the_SDK_an_app_and_its_library_run_with_the_plugin_that_they_reference() =>
        Assert.Equal("Bonjour, Bo! Bonjour, Ada! Bonjour, Bo! Bonjour, Ada!", steps.Plain.Result.ThroughPlugin.Result);

    [Fact]
    public void Without_the_SDK_a_replaced_default_does_not_ship() =>
        Assert.Equal(["Acme.French.dll", "Acme.Shop.dll"], steps.Plain.Result.ShippedWithPlugin.Result);

    [Fact]
    public void Without_the_SDK_the_default_plugin_runs() =>
        Assert.Equal("Hello, Bo! Hello, Ada!", steps.Plain.Result.ThroughDefault.Result);

    [Theory]
    [InlineData("Unlinked", "IOC2012: Unlinked uses Acme.Bare, which declares @bare, but none of its packages implements @bare.")]
    [InlineData("Replaced", "IOC2026: DefaultLibrary was compiled against Acme.English")]
    [InlineData("Linked", "IOC2026: DefaultLibrary was compiled against Acme.English")]
    [InlineData("Mixed", "Acme.Old, which declares @old")]
    public void Packages_that_would_not_run_together_are_refused(string project, string message) =>
        Assert.Contains(message, steps.Plain.Result.ProblemOf(project));

    [Fact]
    public void Without_the_SDK_two_plugins_of_one_module_are_refused() =>
        steps.Plain.Result.Build.Says("Rivals.csproj", "IOC2025", "Acme.French", "Acme.German", "each implement @greeter");

    [Fact]
    public void No_other_project_without_the_SDK_hears_of_IocLink() => Assert.Equal(5, steps.Plain.Result.Build.Diagnostics.Length);

    public sealed class Steps
    {
        private const string App = "customer/App";
        private const string AppProject = App + "/App.csproj";
        private static readonly DocPage Page = new("docs/packages.md");

        public Steps()
        {
            using var all = Create();
            Pack(all, "vendor/Acme.Shop", "1.0.0");
            Default = Step.Run(() => all.BuildAndRun(App));
            ShippedByDefault = Default.Then(() => all.FileNames(all.Output(App), "Acme.*.dll"));

            var partner = Step.Run(() => Pack(all, "partner/Acme.French", "1.0.0"));
            Plain = partner.Then(() => new PlainConsumers(all));
            Partner = partner.Then(() => Page.WriteTo(all, "Directory.Build.props").BuildAndRun(App));
            ShippedWithPartner = Partner.Then(() => all.FileNames(all.Output(App), "Acme.*.dll"));

            var releases = partner.Then(() => ReleaseGrownContract(all));
            Page.WriteTo(all, "Directory.Build.props").Edit(AppProject, " Version=\"1.0.0\"", "");
            Grown = releases.Then(() => ManageCentrally(all, PackageVersion("Acme.Shop", "1.1.0")).BuildAndRun(App));

            all.Map("""<VirtualLink Include="@greeter" Package="Acme.French" />""");
            ManageCentrally(all, PackageVersion("Acme.Shop", "1.2.0") + PackageVersion("Acme.French", "1.0.0"));
            Outgrown = releases.Then(() => all.Build(App));
            WithoutSdk = releases.Then(() => all.Edit(AppProject, """<Sdk Name="IocLink.Sdk" />""", "").Build(App));
        }

        public Step<string> Default { get; }
        public Step<string[]> ShippedByDefault { get; }
        public Step<PlainConsumers> Plain { get; }
        public Step<string> Partner { get; }
        public Step<string[]> ShippedWithPartner { get; }
        public Step<string> Grown { get; }
        public Step<Command> Outgrown { get; }
        public Step<Command> WithoutSdk { get; }

        private static Solution Create()
        {
            const string TwoFrameworks = "<TargetFramework /><TargetFrameworks>net10.0-browser;net10.0</TargetFrameworks>";
            var start = new DocPage("README.md");
            return Page.WriteTo(new Solution())
                .Map("")
                .Write("vendor/Acme.Shop/greeter.abstract.cs", start["Shop/greeter.abstract.cs"])
                .Write("vendor/Acme.Shop/Welcome.cs", start["Shop/Welcome.cs"])
                .Project("vendor/Acme.English", Reference("Acme.Shop") + Implements("@greeter"), TwoFrameworks)
                .Write("vendor/Acme.English/Greeter.cs", start["English/Greeter.cs"])
                .Edit("vendor/Acme.English/Greeter.cs", "=> ", "=>\n#if BROWSER\n\"not the portable build\" +\n#endif\n")
                .Write("partner/Acme.French/Greeter.cs", start["English/Greeter.cs"].Replace("Hello", "Bonjour"))
                .Write("customer/App/Program.cs", start["App/Program.cs"]);
        }

        private static Command Pack(Solution all, string project, string version) =>
            all.DotNet("pack", project, "-o", "feed", $"-p:Version={version}").Succeeds();

        /// <summary>Version 1.1.0 declares a new member, and 1.2.0 calls it.</summary>
        private static Command ReleaseGrownContract(Solution all)
        {
            all.Edit("vendor/Acme.Shop/greeter.abstract.cs", "name);", "name); public static extern string Part();")
                .Edit("vendor/Acme.English/Greeter.cs", "}!\";", "}!\"; public static string Part() => \"Bye\";")
                .Map("");
            Pack(all, "vendor/Acme.Shop", "1.1.0");
            all.Edit("vendor/Acme.Shop/Welcome.cs", "(\"Ada\")", "(\"Ada\") + greeter.Greeter.Part()");
            return Pack(all, "vendor/Acme.Shop", "1.2.0");
        }

        private static string PackageVersion(string id, string version) => $"""<PackageVersion Include="{id}" Version="{version}" />""";

        private static Solution ManageCentrally(Solution all, string versions) =>
            all.Write(
                "customer/Directory.Packages.props",
                $"""
                <Project>
                  <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
                  <ItemGroup>{versions}</ItemGroup>
                </Project>
                """
            );
    }
}
