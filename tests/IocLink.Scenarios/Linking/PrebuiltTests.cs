namespace IocLink.Scenarios.Linking;

public class PrebuiltTests
{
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
