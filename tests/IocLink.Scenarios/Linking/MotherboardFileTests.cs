namespace IocLink.Scenarios.Linking;

/// <summary>The files around a motherboard reach the app, although a plugin does not search for them.</summary>
public class MotherboardFileTests(MotherboardFileTests.LooseLibrary loose) : IClassFixture<MotherboardFileTests.LooseLibrary>
{
    /// <summary>Gives the project a loose reference, which plugin One calls through it, and a translation.</summary>
    private Solution WithTexts(string project)
    {
        var solution = Shop.Create().Edit("One/Cart.cs", "\"one\"", "Texts.Hello").Write("lib/Loose.dll", loose.Image);
        return solution
            .Project(project, $"""<Reference Include="{solution["lib/Loose.dll"]}" />""")
            .Write($"{project}/Texts.cs", "public static class Texts { public static string Hello => Words.Hello; }")
            .Write($"{project}/Texts.fr.resx", """<root><data name="Hello"><value>bonjour</value></data></root>""");
    }

    [Fact]
    public void The_app_has_them_and_a_plugin_looks_for_no_module()
    {
        using var solution = WithTexts("Board");

        Assert.Equal("hello 3, two sees hello", solution.BuildAndRun());
        Assert.All(["Board.pdb", "fr/Board.resources.dll"], file => Assert.True(File.Exists(solution.Output("App", file)), file));
        var log = solution.Build("One", "-v:d", "--no-dependencies").Succeeds().Output;
        Assert.Contains("Primary reference \"Board,", log);
        Assert.DoesNotContain("Dependency \"@one,", log);
    }

    [Theory]
    [InlineData("Other")]
    [InlineData("Between")]
    public void A_plugin_brings_those_of_a_motherboard_that_it_keeps_private(string kept)
    {
        using var solution = WithTexts("Other")
            .Edit("One/One.csproj", Implements("@one"), Implements("@one") + Reference(kept).Replace("/>", "PrivateAssets=\"all\" />"))
            .Write("Other/unused.abstract.cs", "public static class Unused;")
            .Project("Between", Reference("Other"));

        solution.Build().Succeeds();
        Assert.All(["Loose.dll", "fr/Other.resources.dll"], file => Assert.True(File.Exists(solution.Output("App", file)), file));
    }

    public sealed class LooseLibrary
    {
        public LooseLibrary()
        {
            using var solution = new Solution()
                .Project("Loose")
                .Write("Loose/Words.cs", """public static class Words { public static string Hello => "hello"; }""");
            solution.Build("Loose").Succeeds();
            Image = File.ReadAllBytes(solution.Output("Loose", "Loose.dll"));
        }

        public byte[] Image { get; }
    }
}
