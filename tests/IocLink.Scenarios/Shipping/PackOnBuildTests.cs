using System.IO.Compression;

namespace IocLink.Scenarios.Shipping;

/// <summary>A solution is built in which the motherboard packs itself, with a default plugin that waits for it.</summary>
public class PackOnBuildTests
{
    [Theory]
    [InlineData("")]
    [InlineData("<TargetFramework /><TargetFrameworks>;net10.0;;netstandard2.1</TargetFrameworks><LangVersion>12</LangVersion>")]
    public void The_package_has_the_default_plugin_and_its_targets(string frameworks)
    {
        const string Default = """<VirtualLink Include="@pay" To="../Cash/Cash.csproj" Default="true" />""";
        using var solution = new Solution()
            .Project("Board", Default, frameworks + "<GeneratePackageOnBuild>true</GeneratePackageOnBuild>")
            .Write("Board/pay.abstract.cs", "public static class Pay { public static extern int Charge(); }")
            .Project("Cash", Reference("Board") + Implements("@pay"))
            .Write("Cash/Pay.cs", "public static class Pay { public static int Charge() => 1; }")
            .Slnx("Cash", "Board");

        solution.Build("All.slnx").Succeeds();

        using var package = ZipFile.OpenRead(solution["Board/bin/Debug/Board.1.0.0.nupkg"]);
        Assert.Contains(package.Entries, entry => entry.Name == "Cash.dll");
        Assert.Contains(package.Entries, entry => entry.FullName.StartsWith("buildTransitive/", StringComparison.Ordinal));
    }
}
