namespace IocLink.Scenarios.GeneratedModules;

public class KindTests
{
    [Fact]
    public async Task The_guide_serves_requests_when_trimmed_and_unused_entries_are_gone()
    {
        using var solution = new DocPage("docs/kinds.md")
            .WriteTo(new Solution())
            .Write("Site/texts/unused.txt", "unused-text-81")
            .Write("Site/texts/unused-data.json", """["unused-list-82"]""")
            .Write("Site/texts/unused-page.md", "unused-page-83")
            .Write("Site/texts/unused-bytes.bin", "unused-bytes-84")
            .Write("Site/texts/config.json", """{ "used": "used-key-85", "other": ["unused-key-86"] }""")
            .Write("Site/Features/Idle.cs", """public static class Idle { public static string Never() => "unused-api-87"; }""")
            .Write(
                "Site/Handlers/Docs/[...path].cs",
                "public static class Docs { public static string Get(string path) => Texts.Config.Used + path; }"
            );

        solution.DotNet("publish", "Site", "-o", "out", "-p:PublishTrimmed=true").Succeeds();

        Assert.Contains("Site.dll", Bytes.FilesHolding(solution["out"], "used-key-85"));
        Assert.DoesNotContain("Site.dll", Bytes.FilesHolding(solution["out"], "unused-"));
        var port = Browser.FreePort();
        using var server = new Running(solution.Describe(solution["out/Site"], "--urls", $"http://127.0.0.1:{port}"));
        server.WaitFor("Now listening");
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri($"http://127.0.0.1:{port}") };
        Assert.Equal("Welcome! total,12.0 Next: /orders/11", await http.GetStringAsync("/orders/10"));
        Assert.Equal("used-key-85a/b", await http.GetStringAsync("/docs/a/b"));
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await http.GetAsync("/orders/ten")).StatusCode);
    }
}
