namespace IocLink.Scenarios.Support;

/// <summary>The solution that most scenarios start from. Plugin Two calls module @one; plugin Alt is another @one.</summary>
internal static class Shop
{
    public const string Output = "one 3, two sees one";

    public const string TestPackages = """
        <PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.0.1" />
        <PackageReference Include="xunit" Version="2.9.3" />
        <PackageReference Include="xunit.runner.visualstudio" Version="3.1.5" />
        """;

    public const string JsonPackage = """<PackageReference Include="Newtonsoft.Json" Version="13.0.3" />""";

    public static readonly string Links = Link("@one", "One") + Link("@two", "Two");

    public static Solution Create(string folder = "repo") =>
        new Solution(folder)
            .Map(Links)
            .Project("Board")
            .Write(
                "Board/one.abstract.cs",
                "namespace @one;\npublic class Cart { public const int Limit = 3; public extern string Name(); }\n"
            )
            .Write("Board/two.abstract.cs", "namespace @two;\npublic static class Report { public static extern string Text(); }\n")
            .Write(
                "Board/Page.cs",
                """
                public static class Page
                {
                    public static string Describe(one.Cart cart) => cart.Name();
                    public static string Render() => $"{Describe(new one.Cart())} {one.Cart.Limit}, {two.Report.Text()}";
                }
                """
            )
            .Project("One", Reference("Board") + Implements("@one"))
            .Write("One/Cart.cs", Cart("one") + "public static class Extra { public static string Own() => Page.Describe(new Cart()); }\n")
            .Project("Alt", Reference("Board") + Implements("@one"))
            .Write("Alt/Cart.cs", Cart("alt"))
            .Project("Two", Reference("Board") + Implements("@two") + Uses("@one"))
            .Write(
                "Two/Report.cs",
                "namespace @two;\npublic static class Report { public static string Text() => \"two sees \" + new one.Cart().Name(); }\n"
            )
            .Project("App", Reference("Board"), Exe)
            .Write("App/Program.cs", "Console.WriteLine(Page.Render());\n");

    public static string Cart(string name) =>
        $$"""
            namespace @one;
            public class Cart { public const int Limit = 3; public string Name() => "{{name}}"; }

            """;
}
