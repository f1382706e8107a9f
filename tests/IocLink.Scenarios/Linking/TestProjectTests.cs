namespace IocLink.Scenarios.Linking;

public class TestProjectTests
{
    private const string TestSdk = """<PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.0.1" />""";
    private const string OwnMain = "<GenerateProgramFile>false</GenerateProgramFile>";
    private const string Main = "public static class Check { public static void Main() => Console.WriteLine(Page.Render()); }";

    [Fact]
    public void A_test_that_references_the_app_can_fake_a_module_or_override_the_map()
    {
        using var shop = Shop.Create()
            .Project("Faking", TestSdk + Reference("App") + Implements("@one"), OwnMain)
            .Write("Faking/Check.cs", Main)
            .Write("Faking/Fake.cs", Shop.Cart("fake"))
            .Project("Overriding", TestSdk + Reference("App") + """<VirtualLink Update="@one" To="../Alt/Alt.csproj" />""", OwnMain)
            .Write("Overriding/Check.cs", Main);

        Assert.Equal("fake 3, two sees fake", shop.BuildAndRun("Faking"));
        Assert.Equal("alt 3, two sees alt", shop.BuildAndRun("Overriding"));
        Assert.Equal(Shop.Output, shop.Run());
        Assert.False(File.Exists(shop.Output("Faking", "One.dll")));
        Assert.Empty(shop.FilesWrittenBy(() => shop.Build("Faking").Succeeds()));
        shop.Edit("Overriding/Overriding.csproj", "../Alt/", "Alt/")
            .Build("Overriding")
            .Fails("IOC2002")
            .Says("Overriding.csproj(7,5)", "Overriding/Alt/Alt.csproj");
    }

    [Fact]
    public void A_plugins_own_tests_reference_it_as_usual_and_get_it_linked()
    {
        const string Direct =
            "public static class Check { public static void Main() => Console.WriteLine(Page.Describe(new one.Cart()) + \"; \" + Page.Render()); }";
        using var shop = Shop.Create()
            .Project("OneTests", TestSdk + Reference("One"), OwnMain)
            .Write("OneTests/Check.cs", Direct.Replace("Page.Render()", "one.Extra.Own()"))
            .Project("AltTests", TestSdk + Reference("Alt"), OwnMain)
            .Write("AltTests/Check.cs", Direct);

        Assert.Equal("one; one", shop.BuildAndRun("OneTests"));
        Assert.Equal("alt; alt 3, two sees alt", shop.BuildAndRun("AltTests"));
    }

    [Fact]
    public void An_update_in_a_nested_props_file_is_relative_to_that_file()
    {
        using var shop = Shop.Create()
            .Write(
                "tests/Directory.Build.props",
                """
                <Project>
                  <Import Project="../Directory.Build.props" />
                  <ItemGroup><VirtualLink Update="@one" To="..\Alt\Alt.csproj" /></ItemGroup>
                </Project>
                """
            )
            .Project("tests/Check", """<ProjectReference Include="../../Board/Board.csproj" />""", Exe)
            .Write("tests/Check/Check.cs", Main);

        Assert.Equal("alt 3, two sees alt", shop.BuildAndRun("tests/Check"));
    }
}
