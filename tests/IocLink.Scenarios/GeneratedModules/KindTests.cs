using System.Net;

namespace IocLink.Scenarios.GeneratedModules;

/// <summary>The site of docs/kinds.md, published trimmed.</summary>
public class KindTests(KindTests.Steps steps) : IClassFixture<KindTests.Steps>
{
    [Fact]
    public void Trimming_keeps_a_used_entry() => Assert.Contains("Site.dll", steps.FilesWithUsed);

    [Fact]
    public void Trimming_removes_the_unused_entries() => Assert.DoesNotContain("Site.dll", steps.FilesWithUnused);

    [Fact]
    public void The_guide_s_route_serves_a_request() =>
        Assert.Equal((HttpStatusCode.OK, "Welcome! total,12.0 Next: /orders/11"), steps.Order.Result);

    [Fact]
    public void A_catch_all_route_gets_the_rest_of_the_path() => Assert.Equal((HttpStatusCode.OK, "used-key-85a/b"), steps.Docs.Result);

    [Fact]
    public void A_parameter_of_the_wrong_type_matches_no_route() => Assert.Equal(HttpStatusCode.NotFound, steps.WrongType.Result.Status);

    public sealed class Steps
    {
        public Steps()
        {
            using var solution = Create();
            solution.DotNet("publish", "Site", "-o", "out", "-p:PublishTrimmed=true").Succeeds();
            FilesWithUsed = Bytes.FilesHolding(solution["out"], "used-key-85");
            FilesWithUnused = Bytes.FilesHolding(solution["out"], "unused-");

            var site = $"http://127.0.0.1:{Browser.FreePort()}";
            using var server = new Running(solution.Describe(solution["out/Site"], "--urls", site));
            server.WaitFor("Now listening");
            Order = Step.Run(() => GetAsync($"{site}/orders/10"));
            Docs = Step.Run(() => GetAsync($"{site}/docs/a/b"));
            WrongType = Step.Run(() => GetAsync($"{site}/orders/ten"));
        }

        public string[] FilesWithUsed { get; }
        public string[] FilesWithUnused { get; }
        public Step<(HttpStatusCode Status, string Text)> Order { get; }
        public Step<(HttpStatusCode Status, string Text)> Docs { get; }
        public Step<(HttpStatusCode Status, string Text)> WrongType { get; }

        private static Solution Create() =>
            new DocPage("docs/kinds.md")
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

        private static async Task<(HttpStatusCode, string)> GetAsync(string url)
        {
            using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
            using var response = await http.GetAsync(url);
            return (response.StatusCode, await response.Content.ReadAsStringAsync());
        }
    }
}
