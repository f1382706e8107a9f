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
            for (var polls = 0; !File.Exists(killed[halfway]); polls++)
            {
                Assert.True(polls < 60_000, build.Output);
                Thread.Sleep(2);
            }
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

    [Theory]
    [InlineData("a;b")]
    [InlineData("a%20b")]
    [InlineData("it's 100% $(x) @home")]
    public void A_folder_that_the_plain_SDK_can_build_in_also_links(string folder)
    {
        using var shop = Shop.Create(folder)
            .Write("Lib/Lib.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />")
            .Write("Plain/Plain.csproj", $"<Project Sdk=\"Microsoft.NET.Sdk\"><ItemGroup>{Reference("Lib")}</ItemGroup></Project>");

        var linked = shop.Build();

        if (linked.ExitCode == 0)
        {
            Assert.Equal(Shop.Output, shop.Run());
        }
        else
        {
            Assert.True(shop.Build("Plain").ExitCode != 0, linked.Output);
        }
    }
}
