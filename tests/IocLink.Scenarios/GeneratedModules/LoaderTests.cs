namespace IocLink.Scenarios.GeneratedModules;

public class LoaderTests
{
    [Fact]
    public void A_kind_comes_from_a_package_and_a_public_module_serves_other_projects()
    {
        using var solution = new DocPage("docs/modules.md")
            .WriteTo(new Solution())
            .Project("App", Reference("Words") + Uses("@words"), Exe)
            .Write("App/Program.cs", "Console.WriteLine(string.Join('+', Words.Value));")
            .Edit("Words/Words.csproj", "Kind=", "Public=\"true\" Kind=")
            .Write("Words/a.txt", "x\ny");
        solution.DotNet("pack", "Acme.Lines", "-o", "feed").Succeeds();

        Assert.Equal("x+y", solution.BuildAndRun());
        Assert.Equal(["App.dll", "Words.dll"], Directory.GetFiles(solution.Output(), "*.dll").Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Targets_run_before_and_after_linking_and_a_motherboard_on_NET_Standard_has_modules()
    {
        using var shop = new DocPage("docs/modules.md")
            .WriteTo(Shop.Create(), "Directory.Build.targets")
            .Project(
                "Board",
                """
                <VirtualModule Include="@n" Loader="n.loader.cs" />
                <VirtualModule Include="@texts" Kind="files" Files="*.bin" />
                <VirtualModule Include="@api" Kind="api" Files="Page.cs" Public="true" />
                """,
                "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>12</LangVersion>"
            )
            .Write("Board/n.loader.cs", Loader.Source("return ModuleSource.Data(new[] { new { N = 4 } });"))
            .Write("Board/a.bin", "xy")
            .Edit("Board/Page.cs", "{one.Cart.Limit}", "{N.Value[0].N + Texts.A.Length}")
            .Edit("App/Program.cs", "Page.", "Api.");

        shop.Build().Succeeds().Says("Linking App");

        Assert.Equal("one 6, two sees one", shop.Run());
        Assert.Equal(["@one=One", "@two=Two"], File.ReadAllLines(shop.Output(file: "links.txt")).Order());
    }
}
