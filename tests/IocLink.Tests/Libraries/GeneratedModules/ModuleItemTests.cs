using IocLink.Core.Diagnostics;
using IocLink.GeneratedModules.Planning;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.GeneratedModules;

public class ModuleItemTests
{
    [Fact]
    public Task Mistakes_in_items_come_at_once()
    {
        var line = 0;
        GeneratedModuleItem Item(string name) => new(new(name), new Place("App.csproj", ++line, 5)) { Kind = "files", Patterns = "x/*" };
        GeneratedModuleItem[] items =
        [
            Item("@my-texts"),
            Item("@my_texts"),
            Item("texts"),
            Item("@storage"),
            Item("@env"),
            Item("@a") with
            {
                Kind = "",
            },
            Item("@b") with
            {
                Loader = "b.loader.cs",
            },
            Item("@c") with
            {
                Kind = "",
                Loader = "gone.loader.cs",
            },
            Item("@d") with
            {
                Kind = "route",
            },
            Item("@e") with
            {
                Kind = "csv",
            },
            Item("@f") with
            {
                Patterns = "",
                Query = "htlm=true",
                Public = "yes",
                Timeout = "soon",
            },
        ];
        LoaderKind[] kinds =
        [
            new("csv", "a.dll", new Place("a")),
            new("CSV", "b.dll", new Place("b")),
            new("no good", "c.dll", new Place("App.csproj", 20, 5)),
        ];

        return Verify(string.Join("\n", GeneratedModuleRules.Check(items, kinds, [new("@storage")])));
    }

    [Theory]
    [InlineData("files", "dd/*", "IOC6011")]
    [InlineData("", "dd/*", "IOC6011")]
    [InlineData("", "", "")]
    public void Files_that_match_nothing_get_a_warning(string kind, string patterns, string expected)
    {
        using var project = new GeneratingProject(kind);

        Assert.Equal(
            expected,
            string.Concat(
                GenerationPlan
                    .CheckFiles(new GeneratedModuleItem(new("@a"), new Place("")) { Patterns = patterns }, project.Request)
                    .Select(finding => finding.Rule.Id)
            )
        );
    }

    [Theory]
    [InlineData("texts/**/*", "app/texts/")]
    [InlineData("texts\\mail*.txt; texts/more/a.md", "app/texts/")]
    [InlineData("a/*.txt;../shared/*.txt", "")]
    [InlineData("*.txt", "app/")]
    public void The_root_is_the_deepest_folder_of_all_patterns(string patterns, string expected)
    {
        var parent = Path.GetTempPath();

        Assert.Equal(
            Path.GetFullPath(parent + expected),
            new GeneratedModuleItem(new("@a"), new Place("")) { Patterns = patterns }.RootIn(parent + "app")
        );
    }
}
