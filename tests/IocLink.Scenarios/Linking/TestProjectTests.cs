namespace IocLink.Scenarios.Linking;

public class TestProjectTests(TestProjectTests.Steps steps) : IClassFixture<TestProjectTests.Steps>
{
    [Fact]
    public void A_test_that_references_the_app_can_fake_a_module() => Assert.Equal("fake 3, two sees fake", steps.Faking.Result);

    [Fact]
    public void A_test_that_references_the_app_can_override_the_map() => Assert.Equal("alt 3, two sees alt", steps.Overriding.Result);

    [Fact]
    public void The_app_keeps_its_own_links() => Assert.Equal(Shop.Output, steps.App.Result);

    [Fact]
    public void The_plugin_of_a_faked_module_is_not_copied() => Assert.DoesNotContain("One.dll", steps.FakingFiles.Result);

    [Fact]
    public void Building_a_faking_test_again_writes_nothing() => Assert.Empty(steps.WrittenWithoutChange.Result);

    [Fact]
    public void An_update_in_a_project_is_relative_to_that_project() =>
        steps.WrongPath.Result.Fails("IOC2002").Says("Overriding.csproj(7,5)", "Overriding/Alt/Alt.csproj");

    [Fact]
    public void An_update_in_a_nested_props_file_is_relative_to_that_file() => Assert.Equal("alt 3, two sees alt", steps.Nested.Result);

    [Fact]
    public void A_plugin_s_own_tests_reference_it_as_usual() => Assert.Equal("one; one", steps.OneTests.Result);

    [Fact]
    public void A_plugin_s_own_tests_get_it_linked_whatever_the_map_says() =>
        Assert.Equal("alt; alt 3, two sees alt", steps.AltTests.Result);

    public sealed class Steps
    {
        private const string TestSdk = """<PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.0.1" />""";
        private const string OwnMain = "<GenerateProgramFile>false</GenerateProgramFile>";
        private const string NestedProps = """
            <Project>
              <Import Project="../Directory.Build.props" />
              <ItemGroup><VirtualLink Update="@one" To="..\Alt\Alt.csproj" /></ItemGroup>
            </Project>
            """;

        public Steps()
        {
            using var shop = Shop.Create();

            shop.Project("Faking", TestSdk + Reference("App") + Implements("@one"), OwnMain)
                .Write("Faking/Check.cs", Printing("Page.Render()"))
                .Write("Faking/Fake.cs", Shop.Cart("fake"));
            Faking = Step.Run(() => shop.BuildAndRun("Faking"));

            shop.Project("Overriding", TestSdk + Reference("App") + """<VirtualLink Update="@one" To="../Alt/Alt.csproj" />""", OwnMain)
                .Write("Overriding/Check.cs", Printing("Page.Render()"));
            Overriding = Step.Run(() => shop.BuildAndRun("Overriding"));

            App = Faking.Then(() => shop.Run());
            FakingFiles = Faking.Then(() => shop.FileNames(shop.Output("Faking")));
            WrittenWithoutChange = Faking.Then(() => shop.FilesWrittenBy(() => shop.Build("Faking").Succeeds()));
            WrongPath = Step.Run(() => shop.Edit("Overriding/Overriding.csproj", "../Alt/", "Alt/").Build("Overriding"));

            shop.Write("tests/Directory.Build.props", NestedProps)
                .Project("tests/Check", """<ProjectReference Include="../../Board/Board.csproj" />""", Exe)
                .Write("tests/Check/Check.cs", Printing("Page.Render()"));
            Nested = Step.Run(() => shop.BuildAndRun("tests/Check"));

            shop.Project("OneTests", TestSdk + Reference("One"), OwnMain)
                .Write("OneTests/Check.cs", Printing("Page.Describe(new one.Cart()) + \"; \" + one.Extra.Own()"));
            OneTests = Step.Run(() => shop.BuildAndRun("OneTests"));

            shop.Project("AltTests", TestSdk + Reference("Alt"), OwnMain)
                .Write("AltTests/Check.cs", Printing("Page.Describe(new one.Cart()) + \"; \" + Page.Render()"));
            AltTests = Step.Run(() => shop.BuildAndRun("AltTests"));
        }

        public Step<string> Faking { get; }
        public Step<string> Overriding { get; }
        public Step<string> App { get; }
        public Step<string[]> FakingFiles { get; }
        public Step<string[]> WrittenWithoutChange { get; }
        public Step<Command> WrongPath { get; }
        public Step<string> Nested { get; }
        public Step<string> OneTests { get; }
        public Step<string> AltTests { get; }

        private static string Printing(string value) =>
            $$"""public static class Check { public static void Main() => Console.WriteLine({{value}}); }""";
    }
}
