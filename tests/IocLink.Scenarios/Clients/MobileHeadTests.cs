namespace IocLink.Scenarios.Clients;

/// <summary>No workload is installed, so these projects set what the Android and iOS SDKs would.</summary>
public class MobileHeadTests
{
    [Fact]
    public void An_Android_app_is_linked_although_it_is_a_library()
    {
        using var shop = Shop.Create().Project("App", Reference("Board"), "<AndroidApplication>true</AndroidApplication>");

        shop.Write("App/Program.cs", "class MainActivity { string Text() => Page.Render(); }").Build().Succeeds();

        Assert.Equal(["@one.dll", "@two.dll"], shop.FileNames(shop.Output(), "@*.dll"));
    }

    [Theory]
    [InlineData("<AndroidApplication>true</AndroidApplication>", "client")]
    [InlineData(Exe + "<TargetFramework>net10.0-ios</TargetFramework>", "client")]
    [InlineData("<OutputType>WinExe</OutputType><UseMaui>true</UseMaui>", "client")]
    [InlineData("<UseMaui>true</UseMaui>", "server")]
    public void A_head_is_a_client_and_a_library_is_not(string properties, string side)
    {
        using var solution = new Solution().Project("App", "", properties);

        Assert.Equal(side, solution.DotNet("msbuild", "App", "-getProperty:IocLinkSide").Succeeds().Output.Trim());
    }
}
