namespace IocLink.Benchmarks;

/// <summary>Gives a generated solution the bulk of a real one: many files, Razor, packages and a test project.</summary>
internal static class Realism
{
    private const int FilesPerPlugin = 50;
    private const int PluginsPerPackage = 4;

    public static string TestItems { get; } =
        Package("Microsoft.NET.Test.Sdk", "18.0.1") + Package("xunit", "2.9.3") + Package("xunit.runner.visualstudio", "3.1.5");

    public static void AddToPlugin(Solution files, int plugin)
    {
        for (var index = 1; index < FilesPerPlugin; index++)
        {
            files.Write($"Plugin{plugin}/Orders{index}.cs", Service(plugin, index));
        }

        if (plugin % PluginsPerPackage == 0)
        {
            files
                .Edit($"Plugin{plugin}/Plugin{plugin}.csproj", "</ItemGroup>", Package("Markdig", "1.6.0") + "</ItemGroup>")
                .Write(
                    $"Plugin{plugin}/Notes.cs",
                    "static class Notes { public static string Html(string text) => Markdig.Markdown.ToHtml(text); }"
                );
        }
    }

    public static void AddToBoard(Solution files, IEnumerable<int> plugins, bool hasInterfaces)
    {
        files
            .Edit("Board/Board.csproj", "Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Razor")
            .Edit("Board/Board.csproj", "</ItemGroup>", """<FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>""");
        foreach (var plugin in plugins)
        {
            var inject = hasInterfaces ? $"@inject IStep{plugin} Step{plugin}" : "";
            files.Write(
                $"Board/Page{plugin}.razor",
                $$"""
                {{inject}}
                <h1>@Step{{plugin}}.Name()</h1>
                <ul>@for (var row = 0; row < Rows; row++) { <li>@Step{{plugin}}.Weigh(row)</li> }</ul>
                @code { [Parameter] public int Rows { get; set; } }
                """
            );
        }
    }

    private static string Package(string id, string version) => $"""<PackageReference Include="{id}" Version="{version}" />""";

    private static string Service(int plugin, int index) =>
        $$"""
            namespace Plugin{{plugin}};

            internal sealed record Order{{index}}(int Id, string Customer, decimal Amount);

            internal sealed class Orders{{index}}
            {
                private readonly List<Order{{index}}> _orders = [];

                public void Add(Order{{index}} order)
                {
                    ArgumentOutOfRangeException.ThrowIfNegative(order.Amount);
                    _orders.Add(order);
                }

                public async Task<Dictionary<string, decimal>> TotalsAsync(decimal least)
                {
                    await Task.Yield();
                    var large = _orders.Where(order => order.Amount >= least).GroupBy(order => order.Customer);
                    return large.ToDictionary(group => group.Key, group => group.Sum(order => order.Amount));
                }
            }
            """;
}
