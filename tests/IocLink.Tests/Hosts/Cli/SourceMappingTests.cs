using IocLink.Cli;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Cli;

public class SourceMappingTests
{
    private const string Local = "<add key='local' value='feed' />";
    private const string Public = "<add key='public' value='https://api.nuget.org/v3/index.json' />";
    private const string All = "<packageSource key='public'><package pattern='*' /></packageSource>";
    private const string Some = "<packageSource key='public'><package pattern='Acme.*' /></packageSource>";
    private const string Added = "<package pattern=\"IocLink.*\" />";

    [Theory]
    [InlineData(Public + Local, All, $"<packageSource key=\"local\">{Added}</packageSource>{All}")]
    [InlineData(Public, Some, $"<packageSource key='public'>{Added}<package pattern='Acme.*' /></packageSource>")]
    [InlineData(Public, All, All)]
    [InlineData(Public + Local, "", "")]
    public void Init_maps_the_SDK_to_the_source_that_has_it_once(string sources, string before, string after)
    {
        using var folder = Create(sources, before);

        Assert.Equal(0, CliRun.Of("init", folder.Root).ExitCode);
        Assert.Contains("Nothing needs to change", CliRun.Of("init", folder.Root).Output);
        Assert.Equal(Config(sources, after), File.ReadAllText(folder["NuGet.Config"]));
    }

    [Fact]
    public void Init_warns_if_it_cannot_tell_which_source_has_the_SDK()
    {
        using var folder = Create("<add key='a' value='https://a.test' /><add key='public' value='https://b.test' />", Some);

        Assert.Contains("NuGet.Config(1,1): warning IOC9001: No source is mapped to IocLink.Sdk", CliRun.Of("init", folder.Root).Output);
    }

    private static string Config(string sources, string mapping) =>
        $"<configuration><packageSources>{sources}</packageSources><packageSourceMapping>{mapping}</packageSourceMapping></configuration>";

    private static TempFolder Create(string sources, string mapping)
    {
        var folder = new TempFolder();
        folder.Write("A.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
        folder.Write($"feed/IocLink.Sdk.{Tool.Version}.nupkg", "");
        folder.Write("NuGet.Config", Config(sources, mapping));
        return folder;
    }
}
