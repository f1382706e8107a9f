namespace IocLink.Scenarios.Building;

public class TeamSettingsTests
{
    [Fact]
    public void Records_cross_from_NET_Standard_to_plugins_and_apps_of_any_framework()
    {
        const string Marker = "#if NETSTANDARD\nnamespace System.Runtime.CompilerServices { static class IsExternalInit { } }\n#endif";
        const string Old = "<TargetFramework>netstandard2.0</TargetFramework>",
            Both = "<TargetFramework></TargetFramework><TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks>";
        const string Tag = "public record Tag(int Size);\n",
            Note = "public record struct Note { public int Size { get; init; } }\n";
        using var shop = Shop.Create()
            .Map(Shop.Links, "<LangVersion>12</LangVersion>")
            .Project("Board", "", Old)
            .Project("One", Reference("Board") + Implements("@one"), Both)
            .Project("Two", Reference("Board") + Implements("@two") + Uses("@one"), Old)
            .Write("Board/Marker.cs", Marker)
            .Write("One/Marker.cs", Marker)
            .Write("Two/Marker.cs", Marker)
            .Write("Board/one.Tag.abstract.cs", Tag)
            .Write("One/Tag.cs", Tag)
            .Write("Board/two.Note.abstract.cs", Note)
            .Write("Two/Note.cs", Note)
            .Edit("Board/Page.cs", "{one.Cart.Limit}", "{(new Tag(0) with { Size = 1 }).Size + new Note { Size = 2 }.Size}")
            .Project("Fake", Reference("Board") + Implements("@one") + """<Compile Include="../One/*.cs;../App/*.cs" />""", Exe);

        Assert.Equal(Shop.Output, shop.BuildAndRun());
        Assert.False(Directory.Exists(shop["One/obj/Debug/ioclink"]));
        Assert.Equal(Shop.Output, shop.BuildAndRun("Fake"));
        shop.Write("Fake/Own.cs", Marker.Replace("NETSTANDARD", "true")).Build("Fake").Fails("IOC2007").Says("IsExternalInit");
    }

    [Fact]
    public void XAML_sees_modules_and_generated_code_in_the_temporary_project_of_WPF()
    {
        using var shop = Shop.Create()
            .Project(
                "App",
                Reference("Board")
                    + Uses("@one")
                    + Uses("@env/client")
                    + """<VirtualModule Include="@texts" Kind="files" Files="*.txt" />""",
                """
                <OutputType>WinExe</OutputType><TargetFramework>net10.0-windows</TargetFramework>
                <UseWPF>true</UseWPF><EnableWindowsTargeting>true</EnableWindowsTargeting>
                """
            )
            .Write("App/hello.txt", "hello")
            .Write("App/.env", "PUBLIC_TITLE=Shop")
            .Write(
                "App/Program.cs",
                """
                namespace App;
                public class Cart : one.Cart;
                public class Model
                {
                    public string Text => Page.Render() + new one.Cart().Name() + Texts.Hello + Env.Client.PublicTitle;
                    static void Main() { }
                }
                """
            )
            .Write(
                "App/Styles.xaml",
                """
                <ResourceDictionary xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"
                                    xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"
                                    xmlns:own="clr-namespace:App">
                  <own:Model x:Key="model" />
                  <own:Cart x:Key="cart" />
                </ResourceDictionary>
                """
            );

        Assert.Contains("_wpftmp", shop.Build("App", "-v:n").Succeeds().Output);
        Assert.True(File.Exists(shop["App/bin/Debug/net10.0-windows/One.dll"]));
    }
}
