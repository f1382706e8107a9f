using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

public sealed class LinkerTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    [Fact]
    public void Plugins_call_each_other_through_the_map() => Assert.Equal("one 3, two sees one", _shop.Link().Run());

    [Fact]
    public void Another_line_in_the_map_swaps_the_plugin_for_all_its_users() =>
        Assert.Equal("alt 3, two sees alt", _shop.Unmap("@one").Map("@one", "Alt").Link().Run());

    [Fact]
    public void An_app_can_implement_a_module_itself()
    {
        _shop["App"].Implement("@one").Write("Cart.cs", TestSolution.Cart("own"));

        var app = _shop.Link();

        Assert.Equal("own 3, two sees own", app.Run());
        Assert.DoesNotContain("One.dll", app.Shipped);
    }

    [Fact]
    public void A_module_that_only_a_plugin_uses_is_linked_too()
    {
        _shop["Board"].Write("Page.cs", "public static class Page { public static string Render() => two.Report.Text(); }");

        Assert.Equal("two sees one", _shop.Link().Run());
    }

    [Fact]
    public void An_entry_that_nothing_uses_is_neither_checked_nor_shipped()
    {
        _shop["Board"].Write("spare.abstract.cs", "public class Spare { }");
        _shop["Spare"].Reference("Board").Implement("@spare").Write("Spare.cs", "public class Spare { }");

        var app = _shop.Map("@spare", "Spare").Map("@elsewhere", "Nowhere").Link();

        Assert.Empty(app.Ids);
        Assert.Equal(["@one.dll", "@two.dll", "App.dll", "Board.dll", "One.dll", "Two.dll"], app.Shipped);
    }

    [Fact]
    public void The_apps_code_cannot_see_what_only_the_map_brings() =>
        Assert.Equal([_shop["One"].ProjectFile, _shop["Two"].ProjectFile], _shop.Link().Result.Hidden);

    [Fact]
    public Task A_used_module_without_a_link_gets_the_line_to_add() =>
        Verify(_shop.Unmap("@one").Unmap("@two").Map("@two", "Two").Link().Report);

    [Fact]
    public Task A_misspelt_link_and_a_wrong_path_are_reported_together() =>
        Verify(_shop.Unmap("@one").Unmap("@two").Map("@oen", "One").Map("@two", "Tow").Link().Report);

    [Fact]
    public Task A_second_link_and_a_plugin_of_another_module_are_reported_together() =>
        Verify(_shop.Unmap("@two").Map("@ONE", "Alt").Map("@two", "One").Link().Report);

    [Theory]
    [InlineData("", "", "no target")]
    [InlineData("One", "Acme.One", "both To and Package")]
    [InlineData("One/Cart.cs", "", "To=\"One/Cart.cs\", which is not a project file or DLL")]
    public void A_link_needs_exactly_one_target(string to, string package, string fault)
    {
        var app = _shop.Unmap("@one").Map("@one", to, package: package).Link();

        Assert.Equal(["IOC2005"], app.Ids);
        Assert.Contains($"The link for @one has {fault}.", app.Report);
    }

    [Fact]
    public void A_package_that_restore_did_not_see_is_explained() =>
        Assert.Equal(["IOC2006"], _shop.Unmap("@one").Map("@one", "", package: "Acme.One").Link().Ids);

    [Fact]
    public void A_file_that_is_no_assembly_is_refused()
    {
        _shop.Folder.Write("lib/One.dll", "not an assembly");

        Assert.Equal(["IOC9002"], _shop.Unmap("@one").Map("@one", "lib/One.dll").Link().Ids);
    }

    [Fact]
    public Task A_plugin_may_not_reference_a_linked_plugin()
    {
        _shop["Two"].Reference("One");

        return Verify(_shop.Link().Report);
    }

    [Fact]
    public void One_switch_permits_direct_references()
    {
        _shop["Two"].Reference("One");
        _shop["App"].AllowsDirectReferences = true;

        Assert.Equal("one 3, two sees one", _shop.Link().Run());
    }

    [Fact]
    public void A_second_build_skips_the_link_and_the_symbol_check_and_says_so()
    {
        _shop.Link();
        _shop.Log.Clear();

        _shop.Link();

        Assert.Equal(
            [
                "IocLink cache: skipping the link, because nothing that it depends on has changed.",
                "IocLink cache: skipping the symbol check, because nothing that it depends on has changed.",
            ],
            _shop.Log
        );
    }

    [Fact]
    public void An_edit_of_a_plugins_body_links_again_but_keeps_the_facade()
    {
        _shop.Link();
        _shop.Log.Clear();
        _shop["One"].Edit("Cart.cs", "\"one\"", "\"edited\"");

        Assert.Equal("edited 3, two sees edited", _shop.Link().Run());
        Assert.Contains($"IocLink cache: running the link, because {_shop["One"].Build().Path} changed.", _shop.Log);
        Assert.Contains("IocLink cache: skipping the facade of @one, because nothing that it depends on has changed.", _shop.Log);
    }

    public void Dispose() => _shop.Dispose();
}
