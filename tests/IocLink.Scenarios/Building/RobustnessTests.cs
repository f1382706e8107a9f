namespace IocLink.Scenarios.Building;

public class RobustnessTests
{
    [Fact]
    public void A_build_that_was_killed_twice_ends_in_the_same_bytes_as_one_elsewhere()
    {
        using var whole = Shop.Create();
        using var killed = Shop.Create("deeper/and other").WithoutServer();
        whole.Build().Succeeds();

        foreach (
            var halfway in new[] { "Board/obj/Debug/net10.0/ioclink/contracts/@one.dll", "App/obj/Debug/net10.0/ioclink/facades/@one.dll" }
        )
        {
            using var build = new Running(killed.Describe("dotnet", "build", "App", "-m:1"));
            build.WaitUntil(() => File.Exists(killed[halfway]));
        }

        Assert.Equal(Shop.Output, killed.BuildAndRun());
        Assert.All(
            [
                "Board/obj/Debug/net10.0/ioclink/contracts/@one.dll",
                "Board/obj/Debug/net10.0/ioclink/contracts/@two.dll",
                "App/bin/Debug/net10.0/@one.dll",
                "App/bin/Debug/net10.0/@two.dll",
            ],
            file => Assert.Equal(File.ReadAllBytes(whole[file]), File.ReadAllBytes(killed[file]))
        );
    }

    // The plain SDK builds in these folders.
    [Theory]
    [InlineData("a;b")]
    [InlineData("it's 100% $(x) @home")]
    public void A_folder_that_the_plain_SDK_can_build_in_also_links(string folder)
    {
        using var shop = Shop.Create(folder);

        // NuGet cannot read its settings from a path with a semicolon, so they and their feed go into the folder above.
        File.Move(shop["nuget.config"], shop["../nuget.config"]);
        Directory.Move(shop["feed"], shop["../feed"]);

        Assert.Equal(Shop.Output, shop.BuildAndRun());
    }

    // The plain SDK takes %20 for a space, and looks for the result of its restore in the folder "a b".
    [Fact]
    public void A_folder_that_the_plain_SDK_cannot_build_in_fails_with_the_same_error()
    {
        using var shop = Shop.Create("a%20b")
            .Write("Lib/Lib.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />")
            .Write("Plain/Plain.csproj", $"<Project Sdk=\"Microsoft.NET.Sdk\"><ItemGroup>{Reference("Lib")}</ItemGroup></Project>");

        Assert.Equal(["NETSDK1004"], shop.Build("Plain").Fails().DiagnosticIds);
        Assert.Equal(["NETSDK1004"], shop.Build().Fails().DiagnosticIds);
    }
}
