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
}
