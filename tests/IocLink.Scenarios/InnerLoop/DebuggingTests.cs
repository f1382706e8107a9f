using System.Xml.Linq;

namespace IocLink.Scenarios.InnerLoop;

public class DebuggingTests
{
    [Fact]
    public void Stack_traces_and_coverage_point_to_the_plugin_s_source()
    {
        using var shop = Shop.Create()
            .Write(
                "One/Cart.cs",
                """
                namespace @one;
                public class Cart
                {
                    public const int Limit = 3;
                    public string Name() => throw new FormatException();
                    public int Never() => 0;
                }
                """
            )
            .Project(
                "Tests",
                Reference("Board") + Shop.TestPackages + """<PackageReference Include="coverlet.collector" Version="6.0.4" />"""
            )
            .Write("Tests/PageTests.cs", "public class PageTests { [Xunit.Fact] public void Renders() => Page.Render(); }");

        shop.DotNet("test", "Tests", "--collect", "XPlat Code Coverage", "--results-directory", "results")
            .Says("at one.Cart.Name() in", "One/Cart.cs:line 5");

        var cart = XDocument
            .Load(Directory.GetFiles(shop["results"], "*.cobertura.xml", SearchOption.AllDirectories)[0])
            .Descendants("class")
            .Single(type => (string)type.Attribute("name") == "one.Cart");
        Assert.EndsWith("One/Cart.cs", ((string)cart.Attribute("filename")).Replace('\\', '/'));
        Assert.Equal(
            [(5, 1), (6, 0)],
            cart.Element("lines").Elements().Select(line => ((int)line.Attribute("number"), (int)line.Attribute("hits")))
        );
    }
}
