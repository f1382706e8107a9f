namespace IocLink.Scenarios.Linking;

public class IncrementalTests
{
    [Fact]
    public void An_edit_compiles_only_what_it_concerns()
    {
        using var shop = Shop.Create();
        Assert.Equal(Shop.Output, shop.BuildAndRun());

        Assert.Empty(shop.FilesWrittenBy(() => shop.Build().Succeeds()));
        Assert.Equal(["One"], shop.Edit("One/Cart.cs", "=> \"one\";", "=> \"uno\"; public int Added;").CompiledBy());
        Assert.Equal("uno 3, two sees uno", shop.Run());
        Assert.Equal(["Board"], shop.Edit("Board/Page.cs", "}, {", "}; {").CompiledBy());
        Assert.Empty(
            shop.Edit("Board/one.abstract.cs", "public class", "\n/// <summary>Moved and documented.</summary>\npublic class").CompiledBy()
        );

        shop.Edit("Board/two.abstract.cs", "Text();", "Text(); public const int More = 1;")
            .Edit("Two/Report.cs", "Report {", "Report { public const int More = 1;");
        Assert.Equal(["App", "Board", "Two"], shop.CompiledBy());
    }

    [Fact]
    public void Swapping_a_plugin_recompiles_no_library_and_leaves_nothing_stale()
    {
        using var shop = Shop.Create();
        shop.Build().Succeeds();

        var compiled = shop.Edit("Directory.Build.props", "One/One.csproj", "Alt/Alt.csproj").CompiledBy();

        Assert.Equal(["Alt"], compiled.Except(["App"]));
        Assert.Equal("alt 3, two sees alt", shop.Run());
        Assert.False(File.Exists(shop.Output(file: "One.dll")));
        Assert.DoesNotContain("One.dll", File.ReadAllText(shop.Output(file: "App.deps.json")));

        shop.Map(
            Link("@one", "One", "Condition=\"'$(Pick)' != 'alt'\"")
                + Link("@one", "Alt", "Condition=\"'$(Pick)' == 'alt'\"")
                + Link("@two", "Two")
        );
        Assert.Empty(shop.CompiledBy().Except(["App"]));
        Assert.Equal(Shop.Output, shop.Run());
        shop.Build("App", "-p:Pick=alt", "--no-restore").Fails("IOC2006").Says("Directory.Build.props(5,5)", "@one", "same properties");
        Assert.Equal("alt 3, two sees alt", shop.BuildAndRun("App", "-p:Pick=alt"));

        // The map's file is no longer an input of the compiler, but a setting in it still is.
        Assert.Equal(
            ["App", "Board", "One", "Two"],
            shop.Map(Shop.Links, "<CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>").CompiledBy()
        );
    }
}
