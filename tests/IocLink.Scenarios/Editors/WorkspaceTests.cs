using Microsoft.CodeAnalysis.MSBuild;

namespace IocLink.Scenarios.Editors;

/// <summary>What an editor sees of a clone that was restored but never built.</summary>
public class WorkspaceTests
{
    private const string TillContract = """
        namespace @one;

        public class Till
        {
            public extern Till(int unused);
            public event Action Rang;
            public Money Sum { get; }
        }
        """;
    private const string Till = """
        namespace @one;

        public class Till(int unused)
        {
            public event Action Rang { add { } remove { } }
            public Money Sum => new(unused);
            public Money Own => Lib.Of(this);
        }
        """;

    [Fact]
    public async Task A_motherboard_with_unbuilt_dependencies_loads_and_then_builds()
    {
        using var shop = Shop.Create()
            .Write("Domain/Domain.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />")
            .Write("Domain/Money.cs", "public record Money(int Cents);\n")
            .Project("Board", Reference("Domain"))
            .Write("Board/one.More.abstract.cs", TillContract)
            .Project("Lib", Reference("Board") + Uses("@one"))
            .Write("Lib/Lib.cs", "public static class Lib\n{\n    public static Money Of(one.Till till) => till.Sum;\n}\n")
            .Project("One", Reference("Lib") + Implements("@one"))
            .Write("One/Till.cs", Till)
            .Slnx("Domain", "Board", "Lib", "One", "Two", "App");
        shop.DotNet("restore", "All.slnx").Succeeds();
        using var workspace = MSBuildWorkspace.Create();

        var solution = await workspace.OpenSolutionAsync(shop["All.slnx"]);

        Assert.Empty(workspace.Diagnostics);
        Assert.Empty(await Editor.DiagnosticsAsync(solution.Projects));
        Assert.Equal(Shop.Output, shop.BuildAndRun());
    }
}
