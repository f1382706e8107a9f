namespace IocLink.Scenarios.Linking;

public class CompositionTests
{
    [Fact]
    public void Motherboards_combine_and_plugins_call_each_other_and_declare_modules_of_their_own()
    {
        using var solution = new Solution()
            .Map(Link("@ping", "Ping") + Link("@PONG", "Pong") + Link("@inner", "Inner") + Link("@clock", "Inner"))
            .Project("Board", Shop.JsonPackage + """<VirtualContract Include="Api/*.cs" Module="@pong" />""")
            .Write("Board/Modules/ping.abstract.cs", "public static partial class Ping { public static extern string Hit(int left); }")
            .Write(
                "Board/ping.Json.abstract.cs",
                "public static partial class Ping { public static extern Newtonsoft.Json.Linq.JToken Wrap(Ball ball); }"
            )
            .Write(
                "Board/Api/Pong.cs",
                "public static class Pong { public static extern string Hit(int left); } public record struct Ball(int Size);"
            )
            .Write("Board/Game.cs", "public static class Game { public static string Play() => Ping.Hit(2) + Ping.Wrap(new Ball(7)); }")
            .Project("Other")
            .Write("Other/clock.abstract.cs", "public static class Clock { public static extern int Hour { get; } }")
            .Project("Ping", Reference("Board") + Implements("@ping") + Uses("@pong"))
            .Write("Ping/inner.abstract.cs", "public static class Sound { public static extern string Of(Paddle paddle); }")
            .Write(
                "Ping/Ping.cs",
                """
                public class Paddle { public string Name = "ping"; }
                public static class Ping
                {
                    public static string Hit(int left) => Sound.Of(new Paddle()) + Pong.Hit(left - 1);
                    public static Newtonsoft.Json.Linq.JToken Wrap(Ball ball) => ball.Size;
                }
                """
            )
            .Project("Pong", Reference("Board") + Implements("@pong") + Uses("@ping"))
            .Write(
                "Pong/Pong.cs",
                """
                public static class Pong { public static string Hit(int left) => "pong " + (left > 0 ? Ping.Hit(left) : ""); }
                public record struct Ball(int Size);
                """
            )
            .Project("Inner", Reference("Ping") + Reference("Other") + Implements("@inner") + Implements("@clock"))
            .Write(
                "Inner/Inner.cs",
                """
                public static class Sound { public static string Of(Paddle paddle) => paddle.Name + " "; }
                public static class Clock { public static int Hour => 9; }
                """
            )
            .Project("App", Reference("Board") + Reference("Other") + Uses("@clock"), Exe)
            .Write("App/Program.cs", "Console.WriteLine($\"{Game.Play()} at {Clock.Hour}\");");

        Assert.Equal("ping pong ping pong 7 at 9", solution.BuildAndRun());
    }

    [Fact]
    public void Map_entries_that_the_app_does_not_use_are_no_error_and_do_not_ship()
    {
        using var shop = Shop.Create()
            .Map(
                Shop.Links
                    + Link("@spare", "Spare")
                    + Link("@gone", "Nowhere")
                    + Link("@gone", "Elsewhere")
                    + """<VirtualLink Include="@empty" />"""
            )
            .Write("Board/unused.abstract.cs", "public class NobodyUsesThis { }")
            .Project("Other")
            .Write("Other/spare.abstract.cs", "public class Spare { }")
            .Write("Other/unlinked.abstract.cs", "public class Unlinked { }")
            .Write("Other/Use.cs", "public class Use : Unlinked { }")
            .Project(
                "Spare",
                Reference("Other")
                    + Shop.JsonPackage
                    + Implements("@spare")
                    + """<Content Include="spare.txt" CopyToOutputDirectory="Always" />"""
            )
            .Write("Spare/Spare.cs", "public class Spare { }")
            .Write("Spare/spare.txt", "");

        Assert.Equal(Shop.Output, shop.BuildAndRun());
        Assert.Equal(
            ["@one.dll", "@two.dll", "App.dll", "Board.dll", "One.dll", "Two.dll"],
            Directory
                .GetFiles(shop.Output())
                .Select(Path.GetFileName)
                .Where(name => Path.GetExtension(name) is ".dll" or ".txt")
                .Order(StringComparer.Ordinal)
        );
    }
}
