using IocLink.Cli.Inspecting.Graphs;
using IocLink.Linking.Compiling;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public class GraphTests
{
    [Fact]
    public void Unused_are_the_members_that_no_user_calls_reads_or_overrides()
    {
        var board = new Motherboard(
            """
            using Microsoft.AspNetCore.Components;
            namespace Plug;
            public static class Api { public const int Read = 1, Unread = 2; public static extern Item Make(); public static extern Item Make(string name); public static extern int Count { get; set; } }
            public record Item(int Size, string Colour);
            public class Banner : ComponentBase { [Parameter] public string? Text { get; set; } protected override void OnInitialized() { } }
            public abstract class Rule { public abstract void Apply(); public virtual void Undo() { } }
            public enum Level { Low, High }
            public class Forgotten { public extern void Never(); }
            """
        );
        var user = board.User(
            """
            using Plug;
            public class Mine : Rule { public override void Apply() => System.Console.Write($"{Api.Read} {Api.Make().Size} {Api.Count} {(int)Level.Low} {typeof(Banner)}"); }
            """
        );
        using var folder = new TempFolder();
        folder.Write("contracts/@plug.places.ioclink", board.Files["@plug.places.ioclink"]);
        ProjectDescription[] projects =
        [
            new("Board", folder.Write("Board.dll", board.Image), folder.Root) { Declares = [Motherboard.Module] },
            new("User", folder.Write("User.dll", user.ToImage()), folder.Root) { Uses = [Motherboard.Module] },
        ];

        var module = Assert.Single(ModuleGraph.Of(projects, isBuilt: true));

        Assert.Equal(
            [
                "Api.Make(string) 3",
                "Api.Unread 3",
                "Forgotten 8",
                "Item.Colour 4",
                "Item.Item(int, string) 4",
                "Level.High 7",
                "Rule.Undo() 6",
            ],
            module.Unused.Select(member => $"{member.Name} {member.Place.Line}")
        );
        Assert.Null(Assert.Single(ModuleGraph.Of(projects, isBuilt: false)).Unused);
    }
}
