namespace IocLink.Scenarios.InnerLoop;

public class WatchTests
{
    /// <summary>Prints the value, after the process id, whenever it changes.</summary>
    private static string Program(string value) =>
        $$"""
            for (var last = ""; ; Thread.Sleep(100))
            {
                if (Probe.Now() is var now && now != last) Console.WriteLine($"{Environment.ProcessId} shows <{last = now}>");
            }

            static class Probe { public static string Now() => {{value}}; }
            """;

    /// <summary>The id of the process that shows the text. A file that is saved before watch is idle can go unnoticed.</summary>
    private static string Shows(Running watch, string text)
    {
        var id = watch.WaitFor($"shows <{text}>").Split(' ')[0];
        watch.WaitUntilQuiet();
        return id;
    }

    [Fact]
    public void Bodies_hot_reload_and_a_contract_the_map_or_dotenv_restarts()
    {
        using var shop = Shop.Create()
            .Project("App", Reference("Board") + Uses("@one"), Exe)
            .Write("App/Program.cs", Program("Page.Render()"))
            .Project("Two", Reference("Board") + Implements("@two") + Uses("@one") + Uses("@env/client"))
            .Write("Two/.env", "PUBLIC_VERB=sees")
            .Edit("Two/Report.cs", "\"two sees \"", "$\"two {Env.Client.PublicVerb} \"");
        using var watch = Running.Watch(shop);
        var first = Shows(watch, Shop.Output);

        shop.Edit("One/Cart.cs", "\"one\"", "\"uno\"");
        Assert.Equal(first, Shows(watch, "uno 3, two sees uno"));
        shop.Edit("Board/Page.cs", "}, {", "}; {");
        Assert.Equal(first, Shows(watch, "uno 3; two sees uno"));
        shop.Edit("App/Program.cs", "Page.Render()", "Page.Render() + new one.Cart().Name()[..1]");
        Assert.Equal(first, Shows(watch, "uno 3; two sees unou"));

        shop.Edit("Board/one.abstract.cs", "Limit = 3", "Limit = 4");
        watch.WaitFor("IOC3005", "Fix the error to continue");
        watch.WaitUntilQuiet();
        shop.Edit("One/Cart.cs", "Limit = 3", "Limit = 4");
        var second = Shows(watch, "uno 4; two sees unou");
        Assert.NotEqual(first, second);

        shop.Edit("Alt/Cart.cs", "Limit = 3", "Limit = 4").Edit("Directory.Build.props", "One/One.csproj", "Alt/Alt.csproj");
        Assert.NotEqual(second, Shows(watch, "alt 4; two sees alta"));
        shop.Write("Two/.env", "PUBLIC_VERB=hears");
        Shows(watch, "alt 4; two hears alta");
        Assert.DoesNotContain("[Warning]", watch.Output);
    }

    [Fact]
    public void A_module_follows_its_files_and_its_loader()
    {
        using var solution = new Solution()
            .Project(
                "App",
                """<VirtualModule Include="@all" Loader="all.loader.cs" Files="data/*.txt" /><VirtualModule Include="@logos" Kind="files" Files="logos/*" />""",
                Exe
            )
            .Write(
                "App/all.loader.cs",
                """
                using IocLink;
                class Loader : IModuleLoader
                {
                    public ValueTask<ModuleSource> LoadAsync(LoaderContext context) => new(ModuleSource.Data($"{context.IsWatch} {string.Join('+', context.Files.Select(File.ReadAllText))}"));
                }
                """
            )
            .Write("App/data/a.txt", "a")
            .Write("App/Program.cs", Program("""$"{All.Value} {Logos.Logo[2]}" """));
        Directory.CreateDirectory(solution["App/logos"]);
        File.WriteAllBytes(solution["App/logos/logo.png"], [0, 0, 200]);
        using var watch = Running.Watch(solution);
        Shows(watch, "True a 200");

        solution.Write("App/data/a.txt", "A");
        Shows(watch, "True A 200");
        solution.Write("App/data/b.txt", "b");
        Shows(watch, "True A+b 200");
        solution.Edit("App/all.loader.cs", "'+'", "'-'");
        Shows(watch, "True A-b 200");
        File.Delete(solution["App/data/a.txt"]);
        Shows(watch, "True b 200");
        File.WriteAllBytes(solution["App/logos/logo.png"], [0, 0, 201]);
        Shows(watch, "True b 201");
    }
}
