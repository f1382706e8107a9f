namespace IocLink.Scenarios.Linking;

public class PrebuiltTests
{
    private static readonly string TwoAsDll = Link("@one", "One") + """<VirtualLink Include="@two" To="lib/Two.dll" />""";

    [Fact]
    public void A_DLL_built_for_an_older_contract_links_while_its_needs_are_met()
    {
        using var shop = Shop.Create()
            .Edit("Board/one.abstract.cs", "Limit = 3;", "Limit = 3, Spare = 1; public extern int Old();")
            .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3, Spare = 1; public int Old() => 0;")
            .Edit("Two/Report.cs", ".Name();", ".Name() + one.Cart.Limit + new one.Cart().Old();");
        shop.Build("Two").Succeeds();
        shop.Copy(shop.Output("Two", "Two.dll"), "lib/Two.dll").Map(TwoAsDll);
        void Change(string from, string to, string pluginFrom = null) =>
            shop.Edit("Board/one.abstract.cs", from, to).Edit("One/Cart.cs", pluginFrom ?? from, to);

        Change("Spare = 1", "Spare = 2");
        shop.Edit("Board/two.abstract.cs", "Text();", "Text(); public static extern void Later();");
        Assert.Equal(Shop.Output + "30", shop.BuildAndRun());

        Change("Limit = 3", "Limit = 4");
        Change("public extern int Old();", "", "public int Old() => 0;");
        shop.Edit("Board/Page.cs", "{\n", "{\npublic static void Use() => two.Report.Later();\n")
            .Build()
            .Fails("IOC2007", "IOC2007", "IOC2007")
            .Says("Directory.Build.props(4,5)", "Needed by Two", "Limit = 3", "Limit = 4")
            .Says("Needed by Two", "Cart.Old()")
            .Says("Directory.Build.props(5,5)", "Needed by Board", "Report.Later()");
    }

    [Fact]
    public void A_plugin_that_was_never_checked_is_checked_at_link()
    {
        using var shop = Shop.Create()
            .Write("Plain/Plain.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />")
            .Write("Plain/Cart.cs", Shop.Cart("plain"));
        shop.Build("Plain").Succeeds();
        shop.Copy(shop.Output("Plain", "Plain.dll"), "lib/Plain.dll")
            .Map("""<VirtualLink Include="@one" To="lib/Plain.dll" />""" + Link("@two", "Two"));
        Assert.Equal("plain 3, two sees plain", shop.BuildAndRun());

        shop.Copy("Plain/obj/Debug/net10.0/ref/Plain.dll", "lib/Plain.dll").Build().Fails("IOC2003").Says("is a reference assembly");
        shop.Write("lib/Plain.dll", "not an assembly").Build().Fails("IOC9002");
        shop.Map(Shop.Links)
            .Edit("One/Cart.cs", "string Name()", "object Name()")
            .Build("App", "-p:RunAnalyzers=false")
            .Fails("IOC2007")
            .Says("Needed by Board and Two", "Cart.Name()");
    }

    [Fact]
    public void A_DLL_that_needs_a_later_framework_or_assembly_than_the_app_has_is_refused()
    {
        const string Earlier = "<TargetFramework>net8.0</TargetFramework>";
        using var shop = Shop.Create().Edit("Board/Board.csproj", "<PropertyGroup>", $"<PropertyGroup>{Earlier}<Version>2.0.0</Version>");
        shop.Build("One").Succeeds();
        shop.Copy(shop.Output("One", "One.dll"), "lib/One.dll")
            .Map("""<VirtualLink Include="@one" To="lib/One.dll" />""" + Link("@two", "Two"), Earlier);

        shop.Edit("Board/Board.csproj", "2.0.0", "1.0.0")
            .Build()
            .Fails("IOC2007", "IOC2007")
            .Says(
                "Directory.Build.props(4,5)",
                "One, linked for @one, needs System.Runtime 10.0.0.0, but the app's framework has 8.0.0.0. Target .NET 10"
            )
            .Says("needs Board 2.0.0.0 or later, but the app has 1.0.0.0");
    }

    [Fact]
    public void An_added_override_is_a_warning_only_once_a_base_call_skips_it()
    {
        using var shop = Shop.Create()
            .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3; public override string ToString() => \"cart\";")
            .Write("Two/Heir.cs", "public class Heir : one.Cart { public override string? ToString() => \"heir\"; }");
        shop.Build().Succeeds();

        shop.Edit("Two/Heir.cs", "\"heir\"", "base.ToString()")
            .Build()
            .Succeeds("IOC2008")
            .Says("Heir in Two calls base.ToString", "one.Cart of One");
    }

    [Fact]
    public void A_plugin_of_two_modules_cannot_lose_one_whose_types_it_hands_out()
    {
        using var shop = Shop.Create()
            .Map(Link("@one", "Alt") + Link("@two", "One"))
            .Project("One", Reference("Board") + Implements("@one") + Implements("@two"))
            .Copy("Two/Report.cs", "One/Report.cs");

        shop.Build().Fails("IOC2009").Says("One uses Page.Describe", "@one is linked to Alt");
    }
}
