namespace IocLink.Scenarios.Linking;

/// <summary>The files around a motherboard reach the app, although a plugin does not search for them.</summary>
public class MotherboardFileTests
{
    private static Solution WithTexts(string project, string pluginItems = "")
    {
        var solution = new Solution().Map(Link("@greeter", "English"))
            .Project("Board").Write("Board/greeter.abstract.cs", "public static class Greeter { public static extern string Greet(); }")
            .Write("Board/Page.cs", "public static class Page { public static string Text => Greeter.Greet(); }")
            .Project("English", Reference("Board") + Implements("@greeter") + pluginItems)
            .Write("English/Greeter.cs", "public static class Greeter { public static string Greet() => Texts.Hello; }")
            .Project("App", Reference("Board"), Exe).Write("App/Program.cs", "Console.WriteLine(Page.Text);")
            .Project("Loose").Write("Loose/Words.cs", """public static class Words { public static string Hello => "hello"; }""");
        solution.Build("Loose").Succeeds();
        return solution.Project(project, $"""<Reference Include="{solution.Output("Loose", "Loose.dll")}" />""")
            .Write($"{project}/Texts.cs", "public static class Texts { public static string Hello => Words.Hello; }")
            .Write($"{project}/Texts.fr.resx", """<root><data name="Hello"><value>bonjour</value></data></root>""");
    }

    [Fact]
    public void The_app_has_them_and_a_plugin_looks_for_no_module()
    {
        using var solution = WithTexts("Board");

        Assert.Equal("hello", solution.BuildAndRun());
        Assert.All(["Board.pdb", "fr/Board.resources.dll"], file => Assert.True(File.Exists(solution.Output("App", file)), file));
        var log = solution.Build("English", "-v:d", "--no-dependencies").Succeeds().Output;
        Assert.Contains("Primary reference \"Board,", log);
        Assert.DoesNotContain("Dependency \"@greeter,", log);
    }

    [Theory]
    [InlineData("Other")]
    [InlineData("Between")]
    public void A_plugin_brings_those_of_a_motherboard_that_it_keeps_private(string kept)
    {
        using var solution = WithTexts("Other", Reference(kept).Replace("/>", "PrivateAssets=\"all\" />"))
            .Write("Other/unused.abstract.cs", "public static class Unused;")
            .Project("Between", Reference("Other"));

        solution.Build().Succeeds();
        Assert.All(["Loose.dll", "fr/Other.resources.dll"], file => Assert.True(File.Exists(solution.Output("App", file)), file));
    }
}
