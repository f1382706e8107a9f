namespace IocLink.Scenarios.Shipping;

/// <summary>Native AOT is in <see cref="Env.StartupTests"/>.</summary>
public class PublishTests
{
    private const string Expected = Shop.Output + " Line Line\n";

    // A nested type needs a forwarder of its own, and a lookup by name needs the facade to survive.
    private static Solution Create(string appProperties = "") =>
        Shop.Create()
            .Map(Shop.Links + Link("@spare", "Alt"))
            .Edit("Board/one.abstract.cs", "Limit = 3;", "Limit = 3; public class Line { }")
            .Edit("One/Cart.cs", "Limit = 3;", "Limit = 3; public class Line { }")
            .Edit("Alt/Cart.cs", "Limit = 3;", "Limit = 3; public class Line { }")
            .Edit(
                "Board/Page.cs",
                "Text()}",
                """Text()} {new one.Cart.Line().GetType().Name} {Type.GetType("one.Cart+Line, @one")!.Name}"""
            )
            .Project("App", Reference("Board"), Exe + appProperties);

    private static void AssertRuns(Solution shop, string folder, string program = "App")
    {
        Assert.Equal(Expected, shop.Execute(shop[$"{folder}/{program}"]).Succeeds().Output);
        Assert.Empty(Directory.GetFiles(shop[folder], "Alt.*", SearchOption.AllDirectories));
        Assert.DoesNotContain(Bytes.FilesHolding(shop[folder], "ReferenceAssemblyAttribute"), file =>
            Path.GetFileName(file).StartsWith('@')
        );
    }

    [Fact]
    public void An_app_runs_when_published_with_or_without_a_build_and_as_a_tool()
    {
        using var shop = Create();
        string[] Listing(string folder) =>
            [
                .. Directory
                    .GetFiles(shop[folder])
                    .Select(file => $"{Path.GetFileName(file)} {Convert.ToHexString(File.ReadAllBytes(file))}")
                    .Order(),
            ];

        shop.DotNet("publish", "App", "-o", "out").Succeeds();
        AssertRuns(shop, "out");

        shop.Edit("One/Cart.cs", "\"one\"", "does not compile").DotNet("publish", "App", "-o", "again", "--no-build").Succeeds();
        Assert.Equal(Listing("out"), Listing("again"));

        shop.Edit("One/Cart.cs", "does not compile", "\"one\"")
            .Project("App", Reference("Board"), Exe + "<PackAsTool>true</PackAsTool><PackageId>Acme.Tool</PackageId>")
            .DotNet("pack", "App", "-o", "feed")
            .Succeeds();
        shop.DotNet("tool", "install", "Acme.Tool", "--source", "feed", "--tool-path", "tool").Succeeds();
        AssertRuns(shop, "tool");
    }

    [Fact]
    public void An_app_runs_when_self_contained_and_ReadyToRun_or_trimmed_into_one_file()
    {
        using var shop = Create("<SelfContained>true</SelfContained>");

        shop.DotNet("publish", "App", "-o", "ready", "-p:PublishReadyToRun=true").Succeeds();
        AssertRuns(shop, "ready");

        shop.DotNet("publish", "App", "-o", "single", "-p:PublishTrimmed=true", "-p:PublishSingleFile=true", "-p:TrimmerSingleWarn=false")
            .Succeeds();
        Assert.Empty(Directory.GetFiles(shop["single"], "*.dll"));
        AssertRuns(shop, "single");
    }
}
