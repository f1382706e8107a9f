using IocLink.Tests.Support.Solutions;

namespace IocLink.Tests.Libraries.Linking;

/// <summary>What is checked once the app is compiled: that each assembly finds what it was compiled against.</summary>
public sealed class SymbolCheckTests : IDisposable
{
    private readonly TestSolution _shop = TestSolution.Shop();

    [Fact]
    public void A_DLL_built_for_an_older_contract_links_while_its_needs_are_met()
    {
        LinkTwoAsOldDll();
        ChangeCart("Spare = 1", "Spare = 2");

        Assert.Equal("one 3, two sees one30", _shop.Link().Run());
    }

    [Fact]
    public Task Each_need_of_an_older_DLL_that_is_not_met_is_named()
    {
        LinkTwoAsOldDll();
        ChangeCart("Limit = 3", "Limit = 4");
        ChangeCart("int Old()", "int New()");
        _shop["Board"].Write("More.cs", "public static class More { public static void Use() => two.Report.Later(); }");

        return Verify(_shop.Link().Report);
    }

    [Fact]
    public Task A_plugin_that_was_never_checked_is_checked_at_link()
    {
        _shop["One"].Edit("Cart.cs", "string Name()", "object Name()");

        return Verify(_shop.Link().Report);
    }

    [Fact]
    public void A_DLL_that_needs_a_later_assembly_than_the_app_has_is_refused()
    {
        _shop["Board"].Write("Version.cs", "[assembly: System.Reflection.AssemblyVersion(\"2.0\")]");
        _shop["One"].Write("Extra.cs", "public static class Extra { public static string Own() => Page.Render(); }");
        _shop.Unmap("@one").Map("@one", _shop.KeepDll("One"));
        _shop["Board"].Edit("Version.cs", "2.0", "1.0");

        var app = _shop.Link();

        Assert.Equal(["IOC2007"], app.Ids);
        Assert.Contains("One, linked for @one, needs Board 2.0.0.0 or later, but the app has 1.0.0.0", app.Report);
    }

    [Fact]
    public void An_added_override_that_no_base_call_skips_is_no_finding()
    {
        AddOverrideAndHeir("\"heir\"");

        Assert.Empty(_shop.Link().Ids);
    }

    [Fact]
    public Task An_added_override_that_a_base_call_skips_is_a_warning()
    {
        AddOverrideAndHeir("base.ToString()");

        return Verify(_shop.Link().Report);
    }

    [Fact]
    public Task A_plugin_of_two_modules_cannot_lose_one_whose_types_it_hands_out()
    {
        _shop["One"]
            .Implement("@two")
            .Write(
                "Report.cs",
                "namespace @two; public static class Report { public static string Text() => Page.Describe(new one.Cart()); }"
            );

        return Verify(_shop.Unmap("@one").Unmap("@two").Map("@one", "Alt").Map("@two", "One").Link().Report);
    }

    public void Dispose() => _shop.Dispose();

    private void LinkTwoAsOldDll()
    {
        _shop["Board"].Edit("one.abstract.cs", "Limit = 3;", "Limit = 3, Spare = 1; public extern int Old();");
        _shop["One"].Edit("Cart.cs", "Limit = 3;", "Limit = 3, Spare = 1; public int Old() => 0;");
        _shop["Two"].Edit("Report.cs", ".Name();", ".Name() + one.Cart.Limit + new one.Cart().Old();");
        _shop.Unmap("@two").Map("@two", _shop.KeepDll("Two"));
        _shop["Board"].Edit("two.abstract.cs", "Text();", "Text(); public static extern void Later();");
    }

    private void ChangeCart(string from, string to)
    {
        _shop["Board"].Edit("one.abstract.cs", from, to);
        _shop["One"].Edit("Cart.cs", from, to);
    }

    private void AddOverrideAndHeir(string heirsText)
    {
        _shop["One"].Edit("Cart.cs", "Limit = 3;", "Limit = 3; public override string ToString() => \"cart\";");
        _shop["Two"].Write("Heir.cs", $"public class Heir : one.Cart {{ public override string? ToString() => {heirsText}; }}");
    }
}
