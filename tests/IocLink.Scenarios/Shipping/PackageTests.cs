namespace IocLink.Scenarios.Shipping;

public class PackageTests
{
    [Fact]
    public void Three_repositories_meet_through_packages()
    {
        var (page, start) = (new DocPage("docs/packages.md"), new DocPage("docs/getting-started.md"));
        using var all = page.WriteTo(new Solution())
            .Map("")
            .Write("vendor/Acme.Shop/greeter.abstract.cs", start["Shop/greeter.abstract.cs"])
            .Write("vendor/Acme.Shop/Welcome.cs", start["Shop/Welcome.cs"])
            .Project("vendor/Acme.English", Reference("Acme.Shop") + Implements("@greeter"))
            .Write("vendor/Acme.English/Greeter.cs", start["English/Greeter.cs"])
            .Write("partner/Acme.French/Greeter.cs", start["English/Greeter.cs"].Replace("Hello", "Bonjour"))
            .Write("customer/App/Program.cs", start["App/Program.cs"]);
        const string App = "customer/App",
            Project = App + "/App.csproj";
        void Pack(string project, string version) => all.DotNet("pack", project, "-o", "feed", $"-p:Version={version}").Succeeds();
        string[] Shipped() => [.. Directory.GetFiles(all.Output(App), "Acme.*.dll").Select(Path.GetFileName).Order()];

        all.Edit(
                "vendor/Acme.English/Acme.English.csproj",
                "<PropertyGroup>",
                "<PropertyGroup><TargetFramework /><TargetFrameworks>net10.0-browser;net10.0</TargetFrameworks>"
            )
            .Edit("vendor/Acme.English/Greeter.cs", "=> ", "=>\n#if BROWSER\n\"not the portable build\" +\n#endif\n");
        Pack("vendor/Acme.Shop", "1.0.0");
        Assert.Equal("Hello, Ada!", all.BuildAndRun(App));
        Assert.Equal(["Acme.English.dll", "Acme.Shop.dll"], Shipped());

        Pack("partner/Acme.French", "1.0.0");
        Assert.Equal("Bonjour, Ada!", page.WriteTo(all, "Directory.Build.props").BuildAndRun(App));
        Assert.Equal(["Acme.French.dll", "Acme.Shop.dll"], Shipped());

        // From here on, with central package management and a contract that has grown.
        all.Edit("vendor/Acme.Shop/greeter.abstract.cs", "name);", "name); public static extern string Part();")
            .Edit("vendor/Acme.English/Greeter.cs", "}!\";", "}!\"; public static string Part() => \"Bye\";")
            .Map("");
        Pack("vendor/Acme.Shop", "1.1.0");
        all.Edit("vendor/Acme.Shop/Welcome.cs", "(\"Ada\")", "(\"Ada\") + greeter.Greeter.Part()");
        Pack("vendor/Acme.Shop", "1.2.0");
        page.WriteTo(all, "Directory.Build.props")
            .Edit(Project, " Version=\"1.0.0\"", "")
            .Write(
                "customer/Directory.Packages.props",
                """
                <Project>
                  <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
                  <ItemGroup><PackageVersion Include="Acme.Shop" Version="1.1.0" /><!-- more --></ItemGroup>
                </Project>
                """
            );
        Assert.Equal("Bonjour, Ada!", all.BuildAndRun(App));

        all.Map("""<VirtualLink Include="@greeter" Package="Acme.French" />""")
            .Edit(
                "customer/Directory.Packages.props",
                "1.1.0\" /><!-- more -->",
                """1.2.0" /><PackageVersion Include="Acme.French" Version="1.0.0" />"""
            )
            .Build(App)
            .Fails("IOC2007")
            .Says("Directory.Build.props(4,5)", "Needed by Acme.Shop", "Greeter.Part()", "IOC3002");

        all.Edit(Project, """<Sdk Name="IocLink.Sdk" />""", "")
            .Build(App)
            .Fails("IOC2012")
            .Says("Acme.Shop, which declares @greeter", "<Sdk Name=\"IocLink.Sdk\" />");
    }
}
